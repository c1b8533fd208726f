import { isUtf8 } from "node:buffer";
import { decodeAs } from "../../project/sources/charsets.js";

export type DecodeText = (bytes: Uint8Array) => string;

export const WESTERN_CODE_PAGE = "windows-1252";

/**
 * Before SWF 6 text is in the code page of its author's computer, which the movie does not name. Later it is UTF-8,
 * but for many font names.
 */
export function textDecoder(swfVersion: number, encoding?: string): DecodeText {
  const trustsUtf8 = swfVersion >= 6 || encoding === undefined;
  return ({ buffer, byteOffset, length }) => {
    const bytes = Buffer.from(buffer, byteOffset, length);
    return trustsUtf8 && isUtf8(bytes) ? bytes.toString() : decodeAs(bytes, encoding ?? WESTERN_CODE_PAGE);
  };
}

export const decodeAnyText = textDecoder(6);
