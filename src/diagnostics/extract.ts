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
