import { defineDiagnostic } from "./diagnostic.js";

export const videoNeedsFfmpeg = defineDiagnostic(
  {
    code: "video-needs-ffmpeg",
    severity: "warning",
    explanation:
      "Browsers do not play FLV, so the runtime plays `NAME.flv.webm` in place of `NAME.flv`. `convert` makes that " +
      "file with ffmpeg. Install ffmpeg, or run the printed command elsewhere and put its result beside the FLV file.",
  },
  (command: string) => ({
    message: "This video will not play in a browser: ffmpeg, which transcodes it, is not on PATH.",
    fix: `Install ffmpeg and convert again, or run this and convert again: ${command}`,
  }),
);

export const videoNotTranscoded = defineDiagnostic(
  {
    code: "video-not-transcoded",
    severity: "warning",
    explanation:
      "An FLV file could not be turned into WebM, so it will not play in a browser. The file may be damaged, or " +
      "ffmpeg may have been built without the `libvpx-vp9` or `libopus` encoder.",
  },
  (reason: string, playableName: string) => ({
    message: `This video could not be transcoded: ${reason}`,
    fix: `Replace the file, or put a WebM version of it beside it, named ${playableName}.`,
  }),
);
