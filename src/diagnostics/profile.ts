import { defineDiagnostic } from "./diagnostic.js";

export const learnedHelper = defineDiagnostic(
  {
    code: "learned-helper",
    severity: "info",
    explanation:
      "`as2ts learn` saw plain JavaScript give another value than Flash here, so the output uses a helper. See [Learning from plays](learning.md).",
  },
  (difference: string) => ({
    message: `In a play, ${difference} in JavaScript than in Flash. The output uses a helper here.`,
    fix: "Nothing to do. To be rid of the helper, give the code values of the type that it expects, and learn again.",
  }),
);

export const outdatedProfile = defineDiagnostic(
  {
    code: "outdated-profile",
    severity: "info",
    explanation:
      "Code that the profile describes has changed or is gone, so those entries are not used. All others are.",
  },
  (name: string, dropped: string[]) => ({
    message: `The code of ${name} has changed since the profile was made. Dropped: ${dropped.join("; ")}.`,
    fix: 'Run "as2ts learn" again.',
  }),
);
