import type { Host } from "../../../language/host.js";
import { browserAudio } from "./audio.js";
import { browserCapture } from "./capture.js";
import { ElementPlayback } from "./playback.js";
import { Speakers } from "./speakers.js";

export function browserMediaServices(): Partial<Host> {
  const speakers = new Speakers();
  return {
    audio: browserAudio(speakers),
    video: { open: (url, onPicture, objects) => new ElementPlayback(url, onPicture, speakers, objects) },
    capture: browserCapture(speakers),
  };
}
