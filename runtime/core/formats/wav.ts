import { latin1, viewOf } from "./bytes.js";

/** In seconds. Of a file that is cut short, what is there. */
export function wavDuration(bytes: Uint8Array): number {
  const view = viewOf(bytes);
  let bytesPerSecond = 0;
  for (let offset = 12; offset + 8 <= bytes.length;) {
    const name = latin1(bytes, offset, 4);
    const start = offset + 8;
    const size = Math.min(view.getUint32(offset + 4, true), bytes.length - start);
    if (name === "fmt " && size >= 12) bytesPerSecond = view.getUint32(start + 8, true);
    if (name === "data" && bytesPerSecond > 0) return size / bytesPerSecond;
    offset = start + size + (size % 2);
  }
  return 0;
}
