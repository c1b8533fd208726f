import { defineDiagnostic } from "./diagnostic.js";

export const editConflict = defineDiagnostic(
  {
    code: "edit-conflict",
    severity: "warning",
    explanation:
      "An output file was edited by hand, and what it is generated from has changed since. The edited file is kept, " +
      "and the new conversion is written beside it with the extension `.new`.",
  },
  (cause: string, newVersion: string) => ({
    message: `This file was edited by hand, and ${cause} has changed since.`,
    fix: `Merge what you need from ${newVersion}, then convert with --merged. Or drop your edits with --force.`,
  }),
);

export const editedOrphan = defineDiagnostic(
  {
    code: "edited-orphan",
    severity: "info",
    explanation:
      "An output file was edited by hand, and its source is gone. The file is kept and belongs to you from now on.",
  },
  () => ({
    message: "This file is no longer generated, but it was edited by hand and is kept.",
    fix: "Delete it if nothing needs it.",
  }),
);

export const foreignFile = defineDiagnostic(
  {
    code: "foreign-file",
    severity: "warning",
    explanation:
      "The output folder holds a file that as2ts did not write, at a path that it would write. The file is kept and " +
      "counts as ported. This is reported once.",
  },
  () => ({
    message: "as2ts did not write this file, and leaves it as it is.",
    fix: "Delete it or use --force to get the generated file.",
  }),
);

export const unwritablePath = defineDiagnostic(
  {
    code: "unwritable-path",
    severity: "error",
    explanation:
      "An output file would lie outside the output folder (also by way of a link), or would collide with another " +
      "on a file system that ignores case. It is not written.",
  },
  (path: string, reason: string) => ({
    message: `${JSON.stringify(path)} is not written: ${reason}.`,
    fix: "Rename what it is named after, or clear the way in the output folder.",
  }),
);

export const formatFailed = defineDiagnostic(
  {
    code: "format-failed",
    severity: "warning",
    explanation: "Prettier refused a module or its own configuration. The module is written without formatting.",
  },
  (reason: string) => ({
    message: `Prettier could not format this file: ${reason}`,
    fix: "Check your Prettier configuration. If the TypeScript is at fault, report it as a bug in as2ts.",
  }),
);

export const staleOutput = defineDiagnostic(
  {
    code: "stale-output",
    severity: "error",
    explanation: "`check --out` found a file in the output folder that `convert` would write, change or delete.",
  },
  (state: string) => ({
    message: `The output is stale: ${state}.`,
    fix: "Run as2ts convert and commit the result.",
  }),
);

export const typeError = defineDiagnostic(
  {
    code: "type-error",
    severity: "error",
    explanation:
      "TypeScript rejects the converted code. `check` reports it at the ActionScript that the code came from, or, " +
      "for a file that was edited by hand, in that file.",
  },
  (number: number, text: string, outputFile: string) => ({
    message: `${text} (TS${number})`,
    fix: `Correct the types in the ActionScript, or port ${outputFile} by hand.`,
  }),
);
