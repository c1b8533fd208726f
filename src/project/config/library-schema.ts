import { z } from "zod";

const path = z.string().min(1);

export const color = z.string().regex(/^#[0-9a-fA-F]{6}$/, 'Expected a colour such as "#336699"');

const size = { width: z.number().positive(), height: z.number().positive() };

const textField = z
  .strictObject({
    ...size,
    text: z.string(),
    font: z.string(),
    size: z.number().positive(),
    color,
    align: z.enum(["left", "center", "right", "justify"]),
    variable: z.string(),
    maxChars: z.int().positive(),
    input: z.boolean(),
    html: z.boolean(),
    multiline: z.boolean(),
    wordWrap: z.boolean(),
    password: z.boolean(),
    selectable: z.boolean(),
    border: z.boolean(),
    autoSize: z.boolean(),
  })
  .partial();

export const child = z
  .strictObject({
    name: z.string().min(1).describe("The instance name."),
    symbol: z.string().min(1).describe("The linkage name of a library entry. Default: an empty clip."),
    text: textField.describe("Makes it a text field."),
    video: z.strictObject(size).describe("Makes it a Video object."),
    x: z.number(),
    y: z.number(),
    xscale: z.number().describe("In percent."),
    yscale: z.number().describe("In percent."),
    rotation: z.number().describe("In degrees."),
    alpha: z.number().min(0).max(100).describe("In percent."),
    visible: z.boolean(),
    script: path.describe("A file of on() and onClipEvent() handlers."),
  })
  .partial()
  .refine(({ symbol, text, video }) => [symbol, text, video].filter(Boolean).length < 2, {
    error: 'Expected only one of "symbol", "text" and "video"',
  })
  .meta({ id: "child" });

export const frame = z
  .strictObject({
    label: z.string().min(1),
    script: path.describe("The frame's script."),
    children: z.array(child).describe("What is on this frame only, from back to front."),
    span: z.int().min(1).max(16000).describe("How many frames it lasts. Default: 1."),
  })
  .partial()
  .meta({ id: "frame" });

const clip = z
  .strictObject({
    file: path.describe("An image or SVG file, drawn behind the children."),
    center: z.boolean().describe("Puts the clip's origin at the middle of its file's picture."),
    class: z.string().min(1).describe("The AS2 class linked to the symbol."),
    children: z.array(child).describe("What is on every frame, from back to front."),
    frames: z.array(frame),
  })
  .partial();

const symbolName = z.string().min(1);

const button = z.strictObject({
  button: z
    .strictObject({
      up: symbolName,
      over: symbolName.optional(),
      down: symbolName.optional(),
      hit: symbolName.optional(),
    })
    .describe("The library entry that each state shows. One that is left out repeats the state before it."),
});

export const library = z.record(
  z.string().min(1),
  z.union([path.describe("An image, SVG or sound file."), clip, button]),
);

export type ChildConfig = z.infer<typeof child>;
export type FrameConfig = z.infer<typeof frame>;
export type ClipConfig = z.infer<typeof clip>;
export type ButtonConfig = z.infer<typeof button>;
export type LibraryConfig = z.infer<typeof library>;
