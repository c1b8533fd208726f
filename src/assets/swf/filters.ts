/** The effects that Flash 8 added to an instance: filters and a blend mode. */
import type { BlendMode, FilterData } from "../../../runtime/core/library/model.js";
import { blendModeFrom } from "../../../runtime/core/pixels/blend-modes.js";
import { Unusable } from "../errors.js";
import type { MovieStream } from "./stream.js";

type Properties = Record<string, unknown>;

export function readBlendMode(stream: MovieStream): BlendMode {
  return blendModeFrom(stream.readUint8()) ?? "normal";
}

/** By the filter's code. Members are read in the order in which they are written here. */
const FILTER_READERS: ((stream: MovieStream) => FilterData)[] = [
  (stream) => ({
    type: "dropShadow",
    ...readTint(stream),
    ...readLight(stream, true),
    inner: stream.readFlag(),
    knockout: stream.readFlag(),
    hideObject: !stream.readFlag(),
    quality: stream.readUint32Bits(5),
  }),
  (stream) => ({ type: "blur", ...readBlur(stream), quality: stream.readUint8() >> 3 }),
  (stream) => ({
    type: "glow",
    ...readTint(stream),
    ...readLight(stream, false),
    inner: stream.readFlag(),
    knockout: stream.readFlag(),
    quality: stream.readUint32Bits(6) & 31,
  }),
  (stream) => {
    // Movies hold the highlight first, where the specification has the shadow.
    const [highlight, shadow] = [readTint(stream), readTint(stream)];
    return {
      type: "bevel",
      highlightColor: highlight.color,
      highlightAlpha: highlight.alpha,
      shadowColor: shadow.color,
      shadowAlpha: shadow.alpha,
      ...readPlacedLight(stream),
    };
  },
  (stream) => ({ type: "gradientGlow", ...readGradient(stream), ...readPlacedLight(stream) }),
  (stream) => {
    const [matrixX, matrixY] = [stream.readUint8(), stream.readUint8()];
    const [divisor, bias, ...matrix] = readFloats(stream, 2 + matrixX * matrixY);
    const edge = readTint(stream);
    const flags = stream.readUint8();
    const [clamp, preserveAlpha] = [(flags & 2) !== 0, (flags & 1) !== 0];
    return { type: "convolution", matrixX, matrixY, matrix, divisor, bias, clamp, preserveAlpha, ...edge };
  },
  (stream) => ({ type: "colorMatrix", matrix: readFloats(stream, 20) }),
  (stream) => ({ type: "gradientBevel", ...readGradient(stream), ...readPlacedLight(stream) }),
];

export function readFilters(stream: MovieStream): FilterData[] {
  return Array.from({ length: stream.readUint8() }, () => {
    const code = stream.readUint8();
    if (!FILTER_READERS[code]) throw new Unusable(`its filter of type ${code} is unknown`);
    return FILTER_READERS[code](stream);
  });
}

function readFloats(stream: MovieStream, length: number): number[] {
  return Array.from({ length }, () => stream.readFloat32LE());
}

function readTint(stream: MovieStream): { color: number; alpha: number } {
  const [red, green, blue, alpha] = stream.takeBytes(4);
  return { color: (red << 16) | (green << 8) | blue, alpha: alpha / 255 };
}

function readGradient(stream: MovieStream): Properties {
  const tints = Array.from({ length: stream.readUint8() }, () => readTint(stream));
  return {
    colors: tints.map(({ color }) => color),
    alphas: tints.map(({ alpha }) => alpha),
    ratios: [...stream.takeBytes(tints.length)],
  };
}

function readBlur(stream: MovieStream): Properties {
  return { blurX: stream.readFixed16(), blurY: stream.readFixed16() };
}

function readLight(stream: MovieStream, hasOffset: boolean): Properties {
  return {
    ...readBlur(stream),
    ...(hasOffset && { angle: (stream.readFixed16() * 180) / Math.PI, distance: stream.readFixed16() }),
    strength: stream.readFixed8(),
  };
}

function readPlacedLight(stream: MovieStream): Properties {
  const light = readLight(stream, true);
  const [inner, knockout, , onTop] = Array.from({ length: 4 }, () => stream.readFlag());
  const placement: FilterData["placement"] = onTop ? "full" : inner ? "inner" : "outer";
  return { ...light, knockout, quality: stream.readUint32Bits(4), placement };
}
