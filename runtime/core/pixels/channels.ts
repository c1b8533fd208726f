import { pack, premultiply } from "./raster.js";
import { combineColors, combinePixels, type Transfer } from "./transfer.js";

/** Where the channel with Flash's number (1 red, 2 green, 4 blue, 8 alpha) lies in a pixel. */
export function channelShift(channel: number): number | undefined {
  return channel === 1 ? 16 : channel === 2 ? 8 : channel === 4 ? 0 : channel === 8 ? 24 : undefined;
}

export function copyChannel(transfer: Transfer, sourceChannel: number, targetChannel: number): void {
  const from = channelShift(sourceChannel);
  const to = channelShift(targetChannel);
  if (from === undefined || to === undefined) return;
  combineColors(transfer, (source, target) => (target & ~(0xff << to)) | (((source >>> from) & 0xff) << to));
}

/** Each weight is the source's share of a channel, out of 256. */
export function mergeChannels(transfer: Transfer, red: number, green: number, blue: number, alpha: number): void {
  const mix = (source: number, target: number, shift: number, weight: number): number =>
    (((source >>> shift) & 0xff) * weight + ((target >>> shift) & 0xff) * (256 - weight)) >> 8;
  combineColors(transfer, (source, target) =>
    pack(
      mix(source, target, 24, alpha),
      mix(source, target, 16, red),
      mix(source, target, 8, green),
      mix(source, target, 0, blue),
    ),
  );
}

/** Each of the red, green, blue and alpha tables turns its channel into a colour, and the four are added. */
export function mapPalette(transfer: Transfer, tables: readonly (ArrayLike<number> | undefined)[]): void {
  const [red, green, blue, alpha] = [16, 8, 0, 24].map((shift, channel) =>
    Int32Array.from({ length: 256 }, (_, value) => (tables[channel] ? tables[channel][value] : value << shift)),
  );
  combineColors(
    transfer,
    (color) => (red[(color >> 16) & 0xff] + green[(color >> 8) & 0xff] + blue[color & 0xff] + alpha[color >>> 24]) | 0,
  );
}

export interface Threshold {
  operation: string;
  threshold: number;
  color: number;
  mask: number;
  copySource: boolean;
}

/** Paints the pixels that pass a comparison, and counts them. */
export function applyThreshold(
  transfer: Transfer,
  { operation, threshold, color, mask, copySource }: Threshold,
): number {
  const known = /^([<>]=?|[=!]=)$/.test(operation) ? operation : "==";
  const passesBelow = known.includes("<") || known === "!=";
  const passesAbove = known.includes(">") || known === "!=";
  const passesEqual = known.endsWith("=") && known !== "!=";
  const limit = (threshold & mask) >>> 0;
  const painted = premultiply(color);
  let count = 0;
  combinePixels(transfer, (source, target) => {
    const value = (source & mask) >>> 0;
    if (value < limit ? passesBelow : value > limit ? passesAbove : passesEqual) {
      count++;
      return painted;
    }
    return copySource ? source : target;
  });
  return count;
}
