import { defineDiagnostic } from "./diagnostic.js";

export const unrecoverableScript = defineDiagnostic(
  {
    code: "unrecoverable-script",
    severity: "error",
    explanation: "A script's bytecode is damaged, or does something that ActionScript cannot say. The port lacks it.",
  },
  (script: string, cause: string) => ({
    message: `The code for ${script} cannot be decompiled: ${cause}.`,
    fix: "Run `as2ts extract`, write that script by hand in the extracted folder, and convert the folder.",
  }),
);

export const unstructuredScript = defineDiagnostic(
  {
    code: "unstructured-script",
    severity: "info",
    explanation:
      "A script's jumps fit no `if`, loop or `switch`, as after an obfuscator. It has become a loop around a `switch` " +
      "on the number of the next step, which behaves the same.",
  },
  (script: string) => ({
    message: `The code for ${script} has jumps that fit no statement, and has become a loop around a switch.`,
    fix: "Nothing, unless you want to read that code.",
  }),
);

export const inexactScript = defineDiagnostic(
  {
    code: "inexact-script",
    severity: "warning",
    explanation:
      "A script's bytecode does something that no compiler writes and that ActionScript can only come close to.",
  },
  (script: string, loss: string) => ({
    message: `In the code for ${script}, ${loss}.`,
    fix: "Check that the port does not depend on it.",
  }),
);

export const unreadableDocument = defineDiagnostic(
  {
    code: "unreadable-document",
    severity: "error",
    explanation: "A FLA is damaged, is no Flash document, or exceeds one of the [limits](from-swf.md#limits).",
  },
  (problem: string) => ({
    message: `This FLA ${problem}.`,
    fix: "Copy it again, or convert the .swf that it published.",
  }),
);

export const noPublishedMovie = defineDiagnostic(
  {
    code: "no-published-movie",
    severity: "warning",
    explanation: "A FLA gives only its scripts. The art, the sounds and the place of each script come from its SWF.",
  },
  () => ({
    message: "No .swf of this name lies beside the FLA, so the port has its scripts but no art, sounds or timelines.",
    fix: "Put the published movie beside it, or name it with --assets.",
  }),
);

export const changedSincePublished = defineDiagnostic(
  {
    code: "changed-since-published",
    severity: "warning",
    explanation:
      "The FLA has another version of a script than the SWF, so one of them is newer. The port takes the SWF's, " +
      "decompiled, since that is the one that fits the art.",
  },
  (script: string, movie: string) => ({
    message: `The code for ${script} is not the same in the FLA as in ${movie}, whose version is used. The FLA may be newer.`,
    fix: "Publish the FLA again, or give --assets the movie that it last published.",
  }),
);

export const notInDocument = defineDiagnostic(
  {
    code: "not-in-document",
    severity: "info",
    explanation:
      "The FLA has no text for some scripts of its SWF, as for those of compiled components, or where an included " +
      "file is missing. They are decompiled.",
  },
  (scripts: string[], total: number) => ({
    message: `The FLA has no text for ${scripts.length} of ${total} scripts, which are decompiled: ${scripts.slice(0, 3).join("; ")}${scripts.length > 3 ? "; …" : "."}`,
    fix: "Nothing, unless they include files: give the folder of those with --classpath.",
  }),
);
