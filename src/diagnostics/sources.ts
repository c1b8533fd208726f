import { defineDiagnostic } from "./diagnostic.js";

export const unreadableInput = defineDiagnostic(
  {
    code: "unreadable-input",
    severity: "error",
    explanation: "A file or folder does not exist or cannot be read.",
  },
  (path: string, cause: string) => ({
    message: `Cannot read ${path}: ${cause}.`,
    fix: "Check the path and its permissions.",
  }),
);

export const noSources = defineDiagnostic(
  {
    code: "no-sources",
    severity: "error",
    explanation: "An input folder holds no `.as` file. Hidden folders and `node_modules` are not searched.",
  },
  (path: string) => ({
    message: `There is no .as file in ${path}.`,
    fix: "Name the folder that holds the ActionScript. If you have only a .swf, export its scripts with JPEXS first.",
  }),
);

export const movieAsInput = defineDiagnostic(
  {
    code: "movie-as-input",
    severity: "error",
    explanation: "A `.swf` or `.fla` was given where ActionScript source is expected.",
  },
  (path: string, kind: "swf" | "fla") => ({
    message: `${path} is ${kind === "swf" ? "a compiled movie" : "a Flash document"}, not ActionScript source.`,
    fix: `Give it as an input, under a name that ends in .${kind}.`,
  }),
);

export const notText = defineDiagnostic(
  {
    code: "not-text",
    severity: "error",
    explanation: "The file holds binary data. NUL and Ctrl-Z are accepted only at the end of a file.",
  },
  (path: string) => ({
    message: `${path} is not a text file: it holds NUL bytes.`,
    fix: "Restore it from a backup, or leave it out of the input.",
  }),
);

export const fileTooLarge = defineDiagnostic(
  { code: "file-too-large", severity: "error", explanation: "A source file is larger than the converter's limit." },
  (path: string, limit: number) => ({
    message: `${path} is larger than the limit of ${limit / 2 ** 20} MB for one source file.`,
    fix: "Split it, or move its data into a file that the program loads.",
  }),
);

export const unknownEncoding = defineDiagnostic(
  { code: "unknown-encoding", severity: "error", explanation: "The name given to `--encoding` is not known." },
  (name: string) => ({
    message: `"${name}" is not a known encoding.`,
    fix: "Use a name such as windows-1252, macroman, shift_jis or gbk.",
  }),
);

export const encodingGuessed = defineDiagnostic(
  {
    code: "encoding-guessed",
    severity: "warning",
    explanation: "The file is not Unicode and no `--encoding` was given, so its encoding was judged from its bytes.",
  },
  (encoding: string) => ({
    message: `This file is not Unicode. It was read as ${encoding}.`,
    fix: `If this text looks right, confirm it with --encoding ${encoding}. If not, name the right encoding.`,
  }),
);

export const undecodableBytes = defineDiagnostic(
  {
    code: "undecodable-bytes",
    severity: "warning",
    explanation: "Some bytes mean nothing in the file's encoding. Each became the replacement character U+FFFD.",
  },
  (encoding: string) => ({
    message: `The bytes here are not valid ${encoding}.`,
    fix: "Name the right encoding with --encoding, or retype the text and save the file as UTF-8.",
  }),
);

export const includeNotFound = defineDiagnostic(
  {
    code: "include-not-found",
    severity: "error",
    explanation:
      "An `#include` names a file that is not beside the including file, in an input folder or on the classpath.",
  },
  (path: string) => ({
    message: `The included file "${path}" was not found.`,
    fix: "Correct the path, or add the folder that it is relative to with --classpath.",
  }),
);

export const includeCycle = defineDiagnostic(
  {
    code: "include-cycle",
    severity: "error",
    explanation: "A file includes itself, directly or through others. The `#include` that closes the cycle is skipped.",
  },
  (chain: string[]) => ({
    message: `These files include each other without end: ${chain.join(" → ")}.`,
    fix: "Remove one of the #include lines.",
  }),
);

export const includeTooLarge = defineDiagnostic(
  {
    code: "include-too-large",
    severity: "error",
    explanation: "The includes of one file go beyond a limit on their depth, number or total size.",
  },
  (limit: string) => ({
    message: `The includes of this file go beyond the limit of ${limit}. The rest are skipped.`,
    fix: "Include shared code once, and call its functions where they are needed.",
  }),
);

export const misplacedInclude = defineDiagnostic(
  {
    code: "misplaced-include",
    severity: "error",
    explanation: "A class or an `#initclip` block can be included only at the top level of a script.",
  },
  (path: string) => ({
    message: `"${path}" holds a class or an #initclip block, which cannot stand at this place.`,
    fix: "Move the #include to the top level of the script.",
  }),
);

export const unusedFragment = defineDiagnostic(
  {
    code: "unused-fragment",
    severity: "info",
    explanation: "The file holds class members for an `#include`, but no converted class includes it.",
  },
  () => ({
    message: "This file holds members of a class, and no class includes it. It is left out.",
    fix: "Add the class that includes it to the input, or delete the file.",
  }),
);

export const classInWrongFile = defineDiagnostic(
  {
    code: "class-in-wrong-file",
    severity: "warning",
    explanation:
      "Flash wants the class `a.b.C` in the file `a/b/C.as`. The class is converted under the name that it declares.",
  },
  (name: string) => ({
    message: `The path of this file does not match the class ${name}.`,
    fix: `Move the file to ${name.replaceAll(".", "/")}.as, or rename the class.`,
  }),
);

export const duplicateClass = defineDiagnostic(
  {
    code: "duplicate-class",
    severity: "warning",
    explanation:
      "Two files declare one class. The file whose path matches the class is converted; where both or neither do, the " +
      "first in the order of the inputs and then of the alphabet.",
  },
  (name: string, kept: string) => ({
    message: `The class ${name} is also declared in ${kept}. That copy is converted, and this one is left out.`,
    fix: "Remove one copy from the input.",
  }),
);

export const mainNotFound = defineDiagnostic(
  { code: "main-not-found", severity: "error", explanation: "No file declares the class that `--main` names." },
  (name: string) => ({
    message: `The main class ${name} was not found.`,
    fix: "Give its name with its package, and add its folder to the inputs or the classpath.",
  }),
);

export const scriptNotStarted = defineDiagnostic(
  {
    code: "script-not-started",
    severity: "info",
    explanation: "Nothing includes or starts this script. It is converted to a function that you can call.",
  },
  () => ({
    message: "Nothing starts this script.",
    fix: "Name it with --entry, give it a frame in the config, or #include it.",
  }),
);

export const exportedTwice = defineDiagnostic(
  {
    code: "exported-twice",
    severity: "warning",
    explanation:
      "Versions of JPEXS name a handler's file differently, so a folder that two of them exported into holds each " +
      "handler twice. The file whose name starts with `BUTTONCONDACTION` or `CLIPACTIONRECORD` is used.",
  },
  (used: string) => ({
    message: `This file is skipped: "${used}" beside it is the same handler.`,
    fix: "Delete one of the two files.",
  }),
);

export const handlerWithoutInstance = defineDiagnostic(
  {
    code: "handler-without-instance",
    severity: "warning",
    explanation:
      "`on()` and `onClipEvent()` belong to an instance on the stage, and a source file does not say to which. They " +
      "are given to the instance that has the name of the file.",
  },
  (name: string) => ({
    message: `Nothing says which instance this handler belongs to. It is given to an instance named "${name}".`,
    fix: "Name the file as the script of an instance in the config.",
  }),
);
