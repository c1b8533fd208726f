import { ByteReader } from "../amf/bytes.js";
import { Decoder } from "../amf/decode.js";
import { plainMapping, type AmfMapping } from "../amf/format.js";
import type { MediaInfo } from "../formats/bytes.js";
import { flvTags } from "../formats/flv.js";

/** A call that a video makes on its NetStream, such as `onMetaData` or `onCuePoint`. */
export interface ScriptCall {
  /** In seconds. */
  time: number;
  handler: string;
  argument: any;
}

export function flvScriptCalls(bytes: Uint8Array, objects: AmfMapping = plainMapping): ScriptCall[] {
  const calls: ScriptCall[] = [];
  for (const { isScript, time, data } of flvTags(bytes)) {
    if (!isScript) continue;
    try {
      const decoder = new Decoder(new ByteReader(data), objects);
      calls.push({ time, handler: String(decoder.value()), argument: decoder.value() });
    } catch {
      // Flash plays on past a tag that it cannot read.
    }
  }
  return calls;
}

/** The earliest encoders wrote no metadata, so the last tag's time stands in for the duration. */
export function flvInfo(bytes: Uint8Array, calls: ScriptCall[]): MediaInfo {
  const { duration, width, height } = calls.find(({ handler }) => handler === "onMetaData")?.argument ?? {};
  let lastTime = 0;
  for (const { time } of flvTags(bytes)) lastTime = Math.max(lastTime, time);
  return { duration: duration > 0 ? duration : lastTime, width, height };
}
