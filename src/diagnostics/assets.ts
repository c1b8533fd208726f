import { defineDiagnostic } from "./diagnostic.js";

export const unreadableMovie = defineDiagnostic(
  {
    code: "unreadable-movie",
    severity: "error",
    explanation: "The file given to `--assets` is no SWF, is cut short or damaged, or is compressed with LZMA.",
  },
  (message: string, fix: string) => ({ message, fix }),
);

export const as3Movie = defineDiagnostic(
  {
    code: "as3-movie",
    severity: "error",
    explanation: "The movie was published for ActionScript 3, a different language on a different player API.",
  },
  () => ({
    message: "This movie uses ActionScript 3, of which as2ts converts the source but not the bytecode.",
    fix: "If you have the FLA and its code is ActionScript 2, publish it for Flash Player 8.",
  }),
);

export const oversizedMovie = defineDiagnostic(
  {
    code: "oversized-movie",
    severity: "error",
    explanation: "The movie exceeds one of the limits in [From a SWF](from-swf.md#limits).",
  },
  (limit: string) => ({
    message: `This movie is too large: it holds more than ${limit}.`,
    fix: "Take long sounds, video and large images out of it and load them at run time, or split it into several movies.",
  }),
);

export const skippedAsset = defineDiagnostic(
  {
    code: "skipped-asset",
    severity: "warning",
    explanation: "A part of the movie is damaged, or of a kind that is not imported. The rest is imported without it.",
  },
  (what: string, why: string, fix: string = "If the port needs it, add a replacement to the library.") => ({
    message: `Skipped ${what}: ${why}.`,
    fix,
  }),
);

export const soundNeedsFfmpeg = defineDiagnostic(
  {
    code: "sound-needs-ffmpeg",
    severity: "warning",
    explanation:
      "Nellymoser and Speex sounds are decoded with ffmpeg. Without it the port keeps the file that it has for such a " +
      "sound, or else gets silence of the same length.",
  },
  (symbol: string) => ({
    message: `The sound of ${symbol} was not decoded: ffmpeg, which reads Nellymoser and Speex, is not on PATH.`,
    fix: "Install ffmpeg and convert again.",
  }),
);

export const scriptWithoutSource = defineDiagnostic(
  {
    code: "script-without-source",
    severity: "warning",
    explanation:
      "The movie has bytecode at a place for which the input has no source. Bytecode is never run, so the port " +
      "lacks whatever that script did.",
  },
  (place: string, movie: string) => ({
    message: `The movie has code for ${place}, and the input has no source for it.`,
    fix: `Give ${movie} as an input too, and its scripts are decompiled.`,
  }),
);
