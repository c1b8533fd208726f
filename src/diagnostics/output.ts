import { shellWord } from "../emit/shell-word.js";
import { defineDiagnostic } from "./diagnostic.js";

export const editConflict = defineDiagnostic(
  {
    code: "edit-conflict",
    severity: "warning",
    explanation:
      "An output file was edited by hand, and what it is generated from has changed in a way that cannot be merged " +
      "into it. The edited file is kept. The new conversion is written beside it with the extension `.new`, and the " +
      "merge with its overlaps marked as `.merge`. [`as2ts resolve`](porting-workflow.md#conflicts) ends the conflict.",
  },
  (cause: string, path: string, overlaps?: number[]) => ({
    message:
      `This file was edited by hand, and ${cause} has changed since` +
      (overlaps ? `, in the same place: see line ${overlaps.join(", ")}.` : "."),
    fix:
      `Take what you need from ${path}.${overlaps ? "merge" : "new"}, then run: as2ts resolve ${shellWord(path)} ` +
      "--keep. Or drop this file's edits with --regenerate.",
  }),
);

export const editSidelined = defineDiagnostic(
  {
    code: "edit-sidelined",
    severity: "warning",
    explanation:
      "A module was edited by hand, and the program has stopped using it: its class was renamed, its users are gone, " +
      "or only a part of the sources was converted. The file is kept. `check` fails until it is used again, deleted " +
      "or [resolved](porting-workflow.md#renamed-and-unused-modules).",
  },
  (path: string, successor?: string) => ({
    message: successor
      ? `This file was edited by hand, and ${successor} has taken its place without those edits.`
      : "This file was edited by hand, and the program no longer uses it.",
    fix:
      `Move its edits to ${successor ?? "what has replaced it"} and delete it, or convert its source again. ` +
      `To keep it as it is, run: as2ts resolve ${shellWord(path)} --keep`,
  }),
);

export const editsCarried = defineDiagnostic(
  {
    code: "edits-carried",
    severity: "info",
    explanation: "The source of an edited module was renamed, and the edits were merged into the new module.",
  },
  (from: string) => ({
    message: `This file has taken over the edits of ${from}.`,
    fix: "Update any code of your own that imports the old module.",
  }),
);

export const editedOrphan = defineDiagnostic(
  {
    code: "edited-orphan",
    severity: "info",
    explanation:
      "A module was edited by hand, and its source is gone. It is [finished](porting-workflow.md#finished-modules), " +
      "and stands in for that source. This is reported once.",
  },
  () => ({
    message: "This module is finished: its source is gone, and it stands in for it.",
    fix: "Delete it if nothing needs it.",
  }),
);

export const moduleKept = defineDiagnostic(
  {
    code: "module-kept",
    severity: "info",
    explanation:
      "The source of a generated module is gone, but the program still uses the module. It is kept, and counts as " +
      "[finished](porting-workflow.md#finished-modules). This is reported once.",
  },
  () => ({
    message: "This module's source is gone. It is still in use, so it stands in for that source.",
    fix: "Restore the source if you did not mean to delete it.",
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
    fix: "To get the generated file, run as2ts resolve with --regenerate on it.",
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
  (number: number, text: string, convertedFile?: string) => ({
    message: `${text} (TS${number})`,
    fix: convertedFile
      ? `Correct the types in the ActionScript, or port ${convertedFile} by hand.`
      : "Correct it here.",
  }),
);
