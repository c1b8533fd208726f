import { ElementPicture } from "./picture.js";
import { MixGraph, type Speakers } from "./speakers.js";
import type { CameraCapture, CameraMode, CaptureService, MicrophoneCapture } from "../../../core/video/capture.js";

/** Motion is measured on a copy of the picture that has this many pixels a side. */
const thumbnailSize = 32;
/** A change of less than this in a pixel's green is noise. */
const noise = 8;

function constraints({ width, height, fps }: CameraMode): MediaTrackConstraints {
  return { width, height, frameRate: fps };
}

/** Constraints with no `exact` are wishes: where one is refused, the device carries on as it was. */
function wish(stream: MediaStream, wishes: MediaTrackConstraints): void {
  for (const track of stream.getTracks()) track.applyConstraints(wishes).catch(() => {});
}

class ElementCamera extends ElementPicture implements CameraCapture {
  private readonly thumbnail = new OffscreenCanvas(thumbnailSize, thumbnailSize).getContext("2d", {
    willReadFrequently: true,
  })!;
  private previous: Uint8ClampedArray | undefined;
  private level = 0;

  constructor(
    private readonly stream: MediaStream,
    onPicture: () => void,
  ) {
    super(onPicture);
    Object.assign(this.element, { srcObject: stream, muted: true });
  }

  async start(): Promise<this> {
    await this.element.play();
    return this;
  }

  setMode(mode: CameraMode): void {
    wish(this.stream, constraints(mode));
  }

  /** The percentage of pixels that differ from those of the picture before. */
  measure(): number {
    this.thumbnail.drawImage(this.element, 0, 0, thumbnailSize, thumbnailSize);
    const { data } = this.thumbnail.getImageData(0, 0, thumbnailSize, thumbnailSize);
    const previous = this.previous ?? data;
    this.previous = data;
    const isSamePicture = data.every((value, index) => value === previous[index]);
    if (isSamePicture) return this.level;
    const changed = data.filter((value, index) => index % 4 === 1 && Math.abs(value - previous[index]) > noise);
    return (this.level = (100 * changed.length) / thumbnailSize ** 2);
  }
}

function microphoneCapture(stream: MediaStream, context: AudioContext): MicrophoneCapture {
  // Capturing lets a page make sound, gesture or not.
  void context.resume();
  const gain = context.createGain();
  const analyser = context.createAnalyser();
  const graph = new MixGraph(context, { volume: 0, ll: 1, lr: 0, rr: 1, rl: 0 });
  context.createMediaStreamSource(stream).connect(gain).connect(analyser).connect(graph.input);
  const samples = new Float32Array(analyser.fftSize);
  return {
    measure() {
      analyser.getFloatTimeDomainData(samples);
      return Math.min(100 * samples.reduce((peak, sample) => Math.max(peak, Math.abs(sample)), 0), 100);
    },
    setGain: (factor) => void (gain.gain.value = factor),
    setEchoSuppression: (echoCancellation) => wish(stream, { echoCancellation }),
    setMix: (mix) => graph.setMix(mix),
  };
}

export function browserCapture(speakers: Speakers): CaptureService {
  // Only secure pages have it.
  const devices: MediaDevices | undefined = navigator.mediaDevices;
  if (!devices) return {};
  return {
    openCamera: async (mode, onPicture) =>
      new ElementCamera(await devices.getUserMedia({ video: constraints(mode) }), onPicture).start(),
    openMicrophone: async () => microphoneCapture(await devices.getUserMedia({ audio: true }), speakers.context),
  };
}
