import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { flvHeader, flvTags } from "../../runtime/core/formats/flv.js";
import { encodeValue } from "../../runtime/core/amf/encode.js";
import { makeFolder } from "../support/folders.js";

/** The arguments are separated by spaces, and the output's extension picks its format. */
export function ffmpeg(args: string, output: string, ...more: string[]): Buffer {
  const file = join(makeFolder(), output);
  execFileSync("ffmpeg", ["-loglevel", "error", ...args.split(" "), ...more, file]);
  return readFileSync(file);
}

/** A mono sine of 440 Hz that peaks at 0.5. */
export function tone(seconds: number, output = "tone.wav", ...more: string[]): Buffer {
  return ffmpeg(`-f lavfi -i aevalsrc=0.5*sin(880*PI*t):d=${seconds}`, output, ...more);
}

/** 64 by 48 pixels at 10 frames a second: one second of red and one of blue, with sound. */
export function redThenBlue(output: string): Buffer {
  const pictures = "color=red:64x48:10:1[a];color=blue:64x48:10:1[b];[a][b]concat";
  return ffmpeg(`-f lavfi -i ${pictures} -f lavfi -i sine=d=2 -pix_fmt yuv420p`, output);
}

export function withCuePoint(flv: Uint8Array, name: string, time: number): Buffer {
  const cuePoint = { name, time, type: "event", parameters: { caption: "Café" } };
  const data = Buffer.concat([encodeValue("onCuePoint"), encodeValue(cuePoint)]);
  const tag = Buffer.concat([Buffer.alloc(11), data, Buffer.alloc(4)]);
  tag[0] = 18;
  tag.writeUIntBE(data.length, 1, 3);
  tag.writeUIntBE(time * 1000, 4, 3);
  tag.writeUInt32BE(11 + data.length, 11 + data.length);
  const tags = Array.from(flvTags(flv));
  const wholeTags = tags.map(({ whole }) => whole);
  wholeTags.splice(
    tags.findIndex((other) => other.time > time),
    0,
    tag,
  );
  return Buffer.concat([flvHeader(flv), ...wholeTags]);
}
