import { defineDiagnostic } from "./diagnostic.js";

export const playDiffers = defineDiagnostic(
  {
    code: "play-differs",
    severity: "error",
    explanation:
      "`as2ts check` replayed one of the config's plays on the output folder and on a fresh conversion. Their traces " +
      "or display lists parted, or the output threw an exception, so an edit by hand has changed what the movie does.",
  },
  (frame: number, description: string) => ({
    message: `The edited port parts from a fresh conversion at frame ${frame}. ${description}`,
    fix: "Mend the edit. If the change is meant, make it in the ActionScript too, or take this play out of the config.",
  }),
);

export const playCannotRun = defineDiagnostic(
  {
    code: "play-cannot-run",
    severity: "error",
    explanation: "`as2ts check` could not replay the config's plays, since the modules do not link.",
  },
  (reason: string) => ({
    message: `The play cannot run: ${reason}`,
    fix: "Mend the module that is named.",
  }),
);
