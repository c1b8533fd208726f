import type { DisplayNode } from "../../core/display/node.js";
import { toBoolean, toNumber } from "../../language/convert.js";
import { privateState } from "../../core/private-state.js";
import { CaptureDevice, DEVICE } from "./capture-device.js";
import { captureService, type MicrophoneCapture } from "../../core/video/capture.js";
import { ROUTE_AUDIO } from "../../core/video/feed.js";
import { mixOf, outputs, type Mix, type Output } from "../../core/sound/mix.js";
import { Device, percentage } from "./device.js";

/** The gain that leaves the signal as it is. */
const neutralGain = 50;

class MicrophoneState implements Output {
  owner: DisplayNode | undefined;
  gain = neutralGain;
  rate = 8;
  echoSuppression = false;

  constructor(readonly device: Device<MicrophoneCapture>) {}

  /** It is heard only while a clip has it. */
  setMix(mix: Mix): void {
    this.device.capture?.setMix(this.owner ? mix : { ...mix, volume: 0 });
  }

  apply(): void {
    this.device.capture?.setGain(this.gain / neutralGain);
    this.device.capture?.setEchoSuppression(this.echoSuppression);
    this.setMix(mixOf(this.owner));
  }
}

const stateOf = /* @__PURE__ */ privateState(
  (microphone: Microphone) => new MicrophoneState(new Device(microphone, "Microphone", 10)),
);

let defaultMicrophone: Microphone | undefined;

/**
 * The user's microphone, which `MovieClip.attachAudio` plays.
 * @flash Microphone
 */
export class Microphone extends CaptureDevice {
  /** @partial Names only the default device, since browsers list theirs only later and with permission. */
  static get names(): string[] {
    return captureService().openMicrophone ? ["Microphone"] : [];
  }
  static set names(_ignored: string[]) {}

  /** The microphone, or null where there can be none: headless, and on a page that is not served securely. */
  static get(index?: number): Microphone | null {
    return Microphone.names[toNumber(index) || 0] ? (defaultMicrophone ??= new Microphone()) : null;
  }

  /** From 0 to 100, where 50 leaves the signal as it is. */
  get gain(): number {
    return stateOf(this).gain;
  }
  set gain(_ignored: number) {}

  /** What `setRate` was given, in kHz. */
  get rate(): number {
    return stateOf(this).rate;
  }
  set rate(_ignored: number) {}

  /** The level at which `onActivity(true)` is called. */
  get silenceLevel(): number {
    return stateOf(this).device.threshold;
  }
  set silenceLevel(_ignored: number) {}

  /** The milliseconds of silence before `onActivity(false)`. */
  get silenceTimeOut(): number {
    return stateOf(this).device.timeout;
  }
  set silenceTimeOut(_ignored: number) {}

  /** Whether the speakers' sound is filtered out. */
  get useEchoSuppression(): boolean {
    return stateOf(this).echoSuppression;
  }
  set useEchoSuppression(_ignored: boolean) {}

  /** Sets `gain`. */
  setGain(gain: number): void {
    stateOf(this).gain = percentage(toNumber(gain));
    stateOf(this).apply();
  }

  /** @partial The value is kept, but the browser chooses the rate. */
  setRate(kilohertz: number): void {
    stateOf(this).rate = toNumber(kilohertz);
  }

  /** Sets `silenceLevel` and `silenceTimeOut`. At 100, nothing counts as sound. */
  setSilenceLevel(level: number = 10, timeout: number = 2000): void {
    Object.assign(stateOf(this).device, { threshold: percentage(toNumber(level)), timeout: toNumber(timeout) });
  }

  /** Sets `useEchoSuppression`. */
  setUseEchoSuppression(on: boolean): void {
    stateOf(this).echoSuppression = toBoolean(on);
    stateOf(this).apply();
  }

  /** @internal */
  get [DEVICE](): Device<MicrophoneCapture> {
    return stateOf(this).device;
  }

  /** @internal */
  [ROUTE_AUDIO](node: DisplayNode | undefined): void {
    const state = stateOf(this);
    state.owner = node;
    outputs.add(state);
    state.apply();
    state.device.request(
      () => captureService().openMicrophone?.(),
      () => state.apply(),
    );
  }
}
