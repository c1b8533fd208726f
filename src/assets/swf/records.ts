/** SWF's small records, read in the units of the library model. */
import type { BoundsData, ColorData, HexColor, MatrixData } from "../../../runtime/core/library/model.js";
import { defined, pixels } from "../values.js";
import type { MovieStream } from "./stream.js";

export function readBounds(stream: MovieStream): BoundsData {
  stream.align();
  const width = stream.readUint32Bits(5);
  const [xMin, xMax, yMin, yMax] = Array.from({ length: 4 }, () => pixels(stream.readSint32Bits(width)));
  stream.align();
  return [xMin, yMin, xMax, yMax];
}

/** Two signed numbers after the count of bits that each takes. */
export function readPair(stream: MovieStream): [number, number] {
  const width = stream.readUint32Bits(5);
  return [stream.readSint32Bits(width), stream.readSint32Bits(width)];
}

const FIXED_ONE = 0x10000;

/** Exact, since scripts read these numbers back as `_xscale` and `_rotation`. */
export function readMatrix(stream: MovieStream): MatrixData {
  stream.align();
  const [a, d] = stream.readFlag() ? readPair(stream) : [FIXED_ONE, FIXED_ONE];
  const [b, c] = stream.readFlag() ? readPair(stream) : [0, 0];
  const [x, y] = readPair(stream);
  stream.align();
  return [a / FIXED_ONE, b / FIXED_ONE, c / FIXED_ONE, d / FIXED_ONE, pixels(x), pixels(y)];
}

export function readColor(stream: MovieStream, hasAlpha: boolean): HexColor {
  const channels = stream.takeBytes(hasAlpha ? 4 : 3);
  return `#${Buffer.from(channels[3] === 255 ? channels.subarray(0, 3) : channels).toString("hex")}`;
}

export function readColorTransform(stream: MovieStream, hasAlpha: boolean): ColorData {
  stream.align();
  const [hasTerms, hasFactors, width] = [stream.readFlag(), stream.readFlag(), stream.readUint32Bits(4)];
  const readChannels = (neutral: number, unit: number): ColorData["add"] => {
    const next = (): number => stream.readSint32Bits(width) / unit;
    const channels: ColorData["add"] = [next(), next(), next(), hasAlpha ? next() : neutral];
    return channels.every((channel) => channel === neutral) ? undefined : channels;
  };
  const multiply = hasFactors ? readChannels(1, 0x100) : undefined;
  const add = hasTerms ? readChannels(0, 1) : undefined;
  stream.align();
  return defined({ multiply, add });
}

/** The body of ExportAssets, and the end of ImportAssets. */
export function readSymbolNames(stream: MovieStream): { id: number; name: string }[] {
  return Array.from({ length: stream.readUint16LE() }, () => ({
    id: stream.readUint16LE(),
    name: stream.readNulUtf8(),
  }));
}
