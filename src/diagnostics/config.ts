import { defineDiagnostic } from "./diagnostic.js";

export const badLibraryEntry = defineDiagnostic(
  {
    code: "bad-library-entry",
    severity: "error",
    explanation:
      "An entry of the config's `library`, `children` or `frames` names a file that is missing or is no image or " +
      "sound, or places a symbol that cannot stand there. That part is left out.",
  },
  (entry: string, problem: string) => ({
    message: `${entry} ${problem}.`,
    fix: "Correct the entry. Paths are relative to the config file.",
  }),
);

export const missingMedia = defineDiagnostic(
  {
    code: "missing-media",
    severity: "error",
    explanation: "An entry of the config's `media` names nothing on disk.",
  },
  (path: string) => ({
    message: `The media entry ${JSON.stringify(path)} does not exist.`,
    fix: "Correct or remove the entry. Paths are relative to the config file.",
  }),
);
