import { defineDiagnostic } from "./diagnostic.js";

export const reliesOnCase = defineDiagnostic(
  {
    code: "relies-on-case",
    severity: "warning",
    explanation:
      "A name matches another only if case is ignored. Flash Player 6 ignored it; from version 7 on the two are " +
      "different names.",
  },
  (written: string, meant: string) => ({
    message: `${written} differs from ${meant} only by case. They are the same name only in SWF 6 and older.`,
    fix: `Convert with --swf-version 6 if the movie was published for that player. Otherwise write ${meant}.`,
  }),
);

export const reliesOnDefault = defineDiagnostic(
  {
    code: "relies-on-default",
    severity: "warning",
    explanation:
      'A variable is counted or added to, but never set. In Flash Player 6 it started as `0` or `""`; from version 7 ' +
      'on the result is `NaN`, or text that starts with "undefined".',
  },
  (name: string) => ({
    message: `${name} is changed here but never set. It starts as 0 or "" only in SWF 6 and older.`,
    fix: "Convert with --swf-version 6 if the movie was published for that player. Otherwise give it a first value.",
  }),
);

export const keptAsFunction = defineDiagnostic(
  {
    code: "kept-as-function",
    severity: "info",
    explanation:
      "A constructor function would behave differently as a `class`, so it stays a function with a prototype. It " +
      "works as it did. The message names the reason, and points at the code that gives it.",
  },
  (name: string, reason: string) => ({
    message: `${name} stays a function and does not become a class: ${reason}.`,
    fix: "Remove the cause and convert again, or write the class by hand.",
  }),
);
