import { Unusable } from "../errors.js";

const Marker = { startOfImage: 0xd8, endOfImage: 0xd9, startOfScan: 0xda };
/** These lie among the markers that start a frame, but hold tables. */
const NOT_FRAMES = [0xc4, 0xc8, 0xcc];

export interface Jpeg {
  contents: Uint8Array;
  width: number;
  height: number;
}

/**
 * Makes an ordinary JPEG file. A movie holds the tables and the picture as two streams, each with its own start and end
 * markers, and older ones have a stray pair in front.
 */
export function mendJpeg(streams: Uint8Array[]): Jpeg {
  const data = Buffer.concat(streams);
  const segments: Uint8Array[] = [Uint8Array.of(0xff, Marker.startOfImage)];
  let size: { width: number; height: number } | undefined;
  for (let at = 0; at + 4 <= data.length;) {
    const marker = data[at + 1];
    if (data[at] !== 0xff || marker === 0xff) at++;
    else if (marker === Marker.startOfImage || marker === Marker.endOfImage) at += 2;
    else if (marker === Marker.startOfScan && size) {
      return { contents: Buffer.concat([...segments, data.subarray(at)]), ...size };
    } else {
      if (marker >> 4 === 0xc && !NOT_FRAMES.includes(marker)) {
        size = { height: data.readUInt16BE(at + 5), width: data.readUInt16BE(at + 7) };
      }
      const end = at + 2 + data.readUInt16BE(at + 2);
      segments.push(data.subarray(at, end));
      at = end;
    }
  }
  throw new Unusable("its JPEG data holds no picture");
}
