import type { Host } from "../host/host.js";
import { browserAudio } from "./browser-audio.js";
import { browserCapture } from "./browser-capture.js";
import { ElementPlayback } from "./browser-playback.js";
import { Speakers } from "./browser-speakers.js";

export function browserMediaServices(): Partial<Host> {
  const speakers = new Speakers();
  return {
    audio: browserAudio(speakers),
    video: { open: (url, onPicture) => new ElementPlayback(url, onPicture, speakers) },
    capture: browserCapture(speakers),
  };
}
