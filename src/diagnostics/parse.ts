import { defineDiagnostic } from "./diagnostic.js";

export const syntaxError = defineDiagnostic(
  {
    code: "syntax-error",
    severity: "error",
    explanation: "The file is not valid ActionScript. It is left out, and the other files still convert.",
  },
  (problem: string) => ({ message: `${problem}.`, fix: "Correct the code here or just before this place." }),
);

export const laterDialect = defineDiagnostic(
  {
    code: "actionscript-3",
    severity: "error",
    explanation:
      "The file uses syntax of ActionScript 3 or of E4X, its XML extension, but is otherwise of an earlier generation: it " +
      "has a class outside any package, or is a script of a timeline. It is left out, and the other files still convert.",
  },
  (dialect: string, construct: string) => ({
    message: `This is ${dialect === "E4X" ? "ActionScript 3 (E4X)" : dialect}: it uses ${construct}. The rest of the file looks like ActionScript 1 or 2.`,
    fix: "Rewrite this in ActionScript 2, or give --dialect as3 if the whole file is ActionScript 3.",
  }),
);

export const nestingTooDeep = defineDiagnostic(
  {
    code: "nesting-too-deep",
    severity: "error",
    explanation: "Blocks or expressions are nested, or operators are chained, beyond the converter's limit.",
  },
  (levels: number, links: number) => ({
    message: `The code is nested too deeply: the limit is ${levels} levels, or a chain of ${links} operators or else-ifs.`,
    fix: "Move the inner part into a function or a variable.",
  }),
);

export const undecompiledCode = defineDiagnostic(
  {
    code: "undecompiled-code",
    severity: "error",
    explanation:
      "The decompiler could not rebuild this code. It left stack operations such as `§§push`, or its " +
      '"Decompilation error" stub. The function that holds them, or the statement where they stand outside any ' +
      "function, throws when it runs. The rest of the file is converted.",
  },
  (cause: string) => ({
    message: `${cause}. This function or statement is not converted.`,
    fix: 'Export again with "Automatic deobfuscation" on in JPEXS, or rewrite this part by hand.',
  }),
);

export const strayJump = defineDiagnostic(
  {
    code: "stray-jump",
    severity: "warning",
    explanation: "A `break` or `continue` has no loop or `switch` to leave. TypeScript refuses it, so it is left out.",
  },
  (keyword: string) => ({
    message: `This ${keyword} is outside any loop and is left out.`,
    fix: "Remove it, or write return if it was meant to leave the function.",
  }),
);

export const assignmentToThis = defineDiagnostic(
  {
    code: "assignment-to-this",
    severity: "warning",
    explanation:
      "Flash compiled `this = value`, which never changed the object itself. TypeScript refuses it, so only the value " +
      "is kept, and `this` goes on meaning the same object.",
  },
  () => ({
    message: "this cannot be assigned to. The assignment is left out.",
    fix: "Remove it, or use a local variable if later code was meant to see the new value.",
  }),
);
