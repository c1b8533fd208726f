export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

export function latin1(bytes: Uint8Array, start = 0, length = bytes.length - start): string {
  return Array.from(bytes.subarray(start, start + length), (byte) => String.fromCharCode(byte)).join("");
}

/** A big-endian number, of which each byte gives `bits` bits. */
export function unsigned(bytes: Uint8Array, start: number, length: number, bits = 8): number {
  return bytes.subarray(start, start + length).reduce((value, byte) => value * 2 ** bits + (byte % 2 ** bits), 0);
}

/** What a file says about its content. */
export interface MediaInfo {
  /** In seconds. */
  duration: number;
  width?: number;
  height?: number;
}
