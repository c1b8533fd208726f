import { latin1 } from "./bytes.js";
import { mp3Duration } from "./mp3.js";
import { wavDuration } from "./wav.js";

/** The milliseconds of an MP3 or WAV file, or of the start of one. 0 for anything else. */
export function soundDuration(bytes: Uint8Array): number {
  return 1000 * (latin1(bytes, 0, 4) === "RIFF" ? wavDuration(bytes) : mp3Duration(bytes));
}
