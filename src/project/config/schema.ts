import { z } from "zod";
import { child, color, frame, library } from "./library-schema.js";

const path = z.string().min(1);
const paths = z.union([path, z.array(path)]);

export const configSchema = z
  .strictObject({
    $schema: z.string(),
    version: z.literal(1).describe("The version of this format."),
    input: paths.describe(".as files or folders."),
    out: path.describe("The folder of the TypeScript project."),
    classpath: paths.describe("Folders of classes and #include files, converted only where used."),
    main: z
      .string()
      .min(1)
      .describe("The class whose static main(_root) starts the program, or the document class of ActionScript 3."),
    compiler: z
      .enum(["flash", "mtasc"])
      .describe("Which compiler built the classes. Default: mtasc with main, and else flash."),
    dialect: z.enum(["as2", "as3"]).describe("Of the files whose syntax does not tell. Default: as2."),
    define: z
      .record(z.string().regex(/^\w+::\w+$/), z.union([z.boolean(), z.number(), z.string()]))
      .describe('The constants of conditional compilation in ActionScript 3, such as "CONFIG::debug".'),
    entry: path.describe("The script that runs as frame 1 of _root."),
    swfVersion: z.int().min(1).describe("Whose rules apply. Default: 8."),
    exact: z.boolean().describe("Turns every operation not proven identical into a helper call."),
    fps: z.number().positive().max(1000).describe("Default: 24."),
    encoding: z.string().min(1).describe("For files that are not Unicode."),
    assets: path.describe("The published SWF, for its library and timelines."),
    symbolNames: z
      .record(z.string().regex(/^\d+$/), z.string().min(1))
      .describe("What to call the SWF's symbols that have no linkage name, by their ids."),
    format: z.boolean().describe("Whether Prettier formats the output. Default: true."),
    sourceMaps: z.boolean().describe("Writes a source map to the ActionScript beside each module."),
    title: z.string().describe("The title of the page."),
    width: z.number().positive().describe("Of the stage, in pixels. Default: 550."),
    height: z.number().positive().describe("Of the stage, in pixels. Default: 400."),
    background: color.describe("Of the stage. Default: white."),
    flashVars: z.record(z.string(), z.string()).describe("Variables of _root before the first frame."),
    allowJavaScriptUrls: z.boolean().describe("Lets getURL run javascript: URLs."),
    allowNetwork: z.boolean().describe("Lets `as2ts run` make HTTP requests."),
    socketBridge: z
      .string()
      .regex(/^wss?:\/\//, "Expected a ws:// or wss:// URL")
      .describe("The WebSocket URL that serves XMLSocket. {host} and {port} are filled in."),
    media: z
      .array(z.union([path, z.strictObject({ from: path, to: path })]))
      .describe("Files and folders to copy into the site. Default: those that the code names."),
    library: library.describe("Symbols by linkage name."),
    children: z.array(child).describe("What is on every frame of _root, from back to front."),
    frames: z
      .union([z.array(frame), z.int().min(1)])
      .describe("The frames of _root, or the number of frames that `as2ts run` plays."),
    severity: z
      .record(z.string(), z.enum(["error", "warning", "info", "off"]))
      .describe("Changes the severity of diagnostics, by code."),
    plays: z.array(path).describe("Recorded input, which `as2ts check` and `as2ts verify` replay."),
    profile: path.describe("What `as2ts learn` has seen of the values, which every conversion then uses."),
    baseline: path.describe("The findings that `as2ts check` accepts."),
    maxWarnings: z.int().min(0).describe("`as2ts check` fails with more warnings than this."),
  })
  .partial()
  .meta({ title: "as2ts.config.json" });

/** The contents of `as2ts.config.json`. */
export type Config = z.infer<typeof configSchema>;
