/** The fills and lines of shapes. A morph has each twice, interleaved: for its start and for its end. */
import type { Fill, GradientFill, MatrixData, Stroke } from "../../../runtime/core/library/model.js";
import { readColor, readMatrix } from "../swf/records.js";
import type { MovieStream } from "../swf/stream.js";
import { TWIPS_PER_PIXEL, defined, pixels, rounded, unless } from "../values.js";

export interface ShapeFormat {
  /** That of DefineShape: 2 has long lists, 3 alpha, and 4 caps and joints. */
  version: 1 | 2 | 3 | 4;
  isMorph?: boolean;
}

/** One value for a shape, and two for a morph. */
type Phases<Value> = Value[];

export interface Line {
  strokes: Phases<Stroke>;
  /** Where it returns to its start it has two caps, not a joint. */
  staysOpen?: boolean;
}

export interface Styles {
  fills: Phases<Fill>[];
  lines: Line[];
}

/** A SWF's gradients run from -16384 to 16384 twips. */
const GRADIENT_RADIUS = pixels(16384);

const FillType = { solid: 0, linear: 0x10, radial: 0x12, focal: 0x13, firstBitmap: 0x40, lastBitmap: 0x43 };

// A reserved value falls outside these lists, and so has the default, as in the player.
const SPREADS = [undefined, "reflect", "repeat"] as const;
const CAPS = [undefined, "none", "square"] as const;
const JOINTS = [undefined, "bevel", "miter"] as const;

function eachPhase<Value>({ isMorph }: ShapeFormat, read: () => Value): Phases<Value> {
  return isMorph ? [read(), read()] : [read()];
}

export function readStyles(stream: MovieStream, format: ShapeFormat): Styles {
  const readList = <Style>(read: (stream: MovieStream, format: ShapeFormat) => Style): Style[] => {
    const count = stream.readUint8();
    const length = count === 0xff && format.version > 1 ? stream.readUint16LE() : count;
    return Array.from({ length }, () => read(stream, format));
  };
  return { fills: readList(readFill), lines: readList(readLine) };
}

function readColors(stream: MovieStream, format: ShapeFormat): Phases<Fill> {
  return eachPhase(format, () => readColor(stream, format.version >= 3));
}

function readFill(stream: MovieStream, format: ShapeFormat): Phases<Fill> {
  const type = stream.readUint8();
  if (type === FillType.solid) return readColors(stream, format);
  if ([FillType.linear, FillType.radial, FillType.focal].includes(type)) return readGradient(stream, format, type);
  if (type < FillType.firstBitmap || type > FillType.lastBitmap) throw new Error(`there is no fill of type ${type}`);
  const image = stream.readUint16LE();
  return eachPhase(format, () => ({
    type: "bitmap",
    image,
    matrix: scaled(readMatrix(stream), 1 / TWIPS_PER_PIXEL),
    repeat: (type & 1) === 0,
    smooth: (type & 2) === 0,
  }));
}

function readGradient(stream: MovieStream, format: ShapeFormat, type: number): Phases<GradientFill> {
  const matrices = eachPhase(format, () => scaled(readMatrix(stream), GRADIENT_RADIUS));
  const [spread, colorSpace, length] = [2, 2, 4].map((bits) => stream.readUint32Bits(bits));
  const stops = Array.from({ length }, () =>
    eachPhase(format, () => ({
      offset: rounded(stream.readUint8() / 255),
      color: readColor(stream, format.version >= 3),
    })),
  );
  return matrices.map((matrix, phase) =>
    defined<GradientFill>({
      type: type === FillType.linear ? "linear" : "radial",
      stops: stops.map((stop) => stop[phase]),
      matrix,
      focalPoint: type === FillType.focal ? stream.readFixed8() : undefined,
      spread: SPREADS[spread],
      interpolation: colorSpace === 1 ? "linearRGB" : undefined,
    }),
  );
}

function scaled([a, b, c, d, tx, ty]: MatrixData, scale: number): MatrixData {
  return [rounded(a * scale), rounded(b * scale), rounded(c * scale), rounded(d * scale), tx, ty];
}

function readLine(stream: MovieStream, format: ShapeFormat): Line {
  const widths = eachPhase(format, () => pixels(stream.readUint16LE()));
  if (format.version < 4) {
    return { strokes: readColors(stream, format).map((fill, phase) => ({ width: widths[phase], fill })) };
  }
  const [caps, joints] = [CAPS[stream.readUint32Bits(2)], JOINTS[stream.readUint32Bits(2)]];
  const [hasFill, fixedInX, fixedInY, pixelHinting] = Array.from({ length: 4 }, () => stream.readFlag());
  const staysOpen = (stream.readUint8() & 0x04) !== 0;
  const scalings = fixedInX ? (["vertical", "none"] as const) : ([undefined, "horizontal"] as const);
  const looks = defined({
    caps,
    joints,
    miterLimit: joints === "miter" ? stream.readUint16LE() / 0x100 : undefined,
    scaling: scalings[Number(fixedInY)],
    pixelHinting: unless(pixelHinting, false),
  });
  const fills = hasFill ? readFill(stream, format) : readColors(stream, format);
  return { strokes: fills.map((fill, phase) => ({ width: widths[phase], fill, ...looks })), staysOpen };
}
