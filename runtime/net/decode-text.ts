/** The state behind `System.useCodepage`. */
export const textEncoding = { useCodepage: false };

/** Reads loaded text as Flash does: by its byte order mark, else as UTF-8 or in the system's code page. */
export function decodeText(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder("utf-16be").decode(bytes);
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return new TextDecoder().decode(bytes);
  if (!textEncoding.useCodepage) {
    try {
      return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    } catch {
      // Not UTF-8, so a file saved in the code page.
    }
  }
  return new TextDecoder("windows-1252").decode(bytes);
}
