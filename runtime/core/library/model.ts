/**
 * A movie's library and timelines as plain data, modelled on SWF. Lengths are pixels, angles degrees, times
 * milliseconds, and frames count from 1.
 */
export interface Library {
  /** The version of this format. */
  version: 1;
  /** By id. An id that is not a number is also the character's linkage name. */
  characters: Record<string, Character>;
  root?: Timeline;
  /** The length of the movie that it came from, once decompressed, which preloaders ask for. */
  bytes?: number;
}

export type CharacterId = number | string;

export type Character =
  | ShapeCharacter
  | MorphCharacter
  | ImageCharacter
  | SoundCharacter
  | FontCharacter
  | StaticTextCharacter
  | TextCharacter
  | VideoCharacter
  | ButtonCharacter
  | ClipCharacter;

export interface Linkable {
  /** The name or names by which `attachMovie`, `attachSound` and their kin find it. */
  linkage?: string | string[];
  /** The frame of the main timeline with which it arrives, while a built site loads. Default: 1. */
  exportFrame?: number;
}

/** `#rrggbb` or `#rrggbbaa`. */
export type HexColor = string;

export type MatrixData = [a: number, b: number, c: number, d: number, tx: number, ty: number];

export type BoundsData = [xMin: number, yMin: number, xMax: number, yMax: number];

/** SVG path data, limited to the absolute commands `M`, `L`, `Q` and `Z`. */
export type PathData = string;

export interface ColorData {
  /** 1 leaves a channel as it is. */
  multiply?: [red: number, green: number, blue: number, alpha: number];
  /** From -255 to 255. */
  add?: [red: number, green: number, blue: number, alpha: number];
}

export interface GradientFill {
  type: "linear" | "radial";
  /** Offsets go from 0 to 1. */
  stops: { offset: number; color: HexColor }[];
  /** Places the unit gradient, which runs from x = -1 to 1 or from the origin to radius 1, in the shape. */
  matrix: MatrixData;
  /** The x of a radial gradient's focus, from -1 to 1. */
  focalPoint?: number;
  spread?: "pad" | "reflect" | "repeat";
  interpolation?: "rgb" | "linearRGB";
}

export interface BitmapFill {
  type: "bitmap";
  image: CharacterId;
  /** From the image's pixels to the shape's. */
  matrix?: MatrixData;
  repeat?: boolean;
  smooth?: boolean;
}

export type Fill = HexColor | GradientFill | BitmapFill;

export interface Stroke<Paint = Fill> {
  /** 0 is a hairline. */
  width: number;
  fill: Paint;
  /** Default: round. */
  caps?: "round" | "square" | "none";
  /** Default: round. */
  joints?: "round" | "bevel" | "miter";
  miterLimit?: number;
  /** Which of the clip's scales thicken the line. Default: normal, for both. */
  scaling?: "normal" | "none" | "horizontal" | "vertical";
  pixelHinting?: boolean;
}

export interface ShapePath {
  path: PathData;
  fill?: Fill;
  stroke?: Stroke;
  /** Default: evenodd. */
  fillRule?: "evenodd" | "nonzero";
}

export interface ShapeCharacter extends Linkable {
  type: "shape";
  /** From back to front. */
  paths: ShapePath[];
  /** With strokes. Default: measured from the paths. */
  bounds?: BoundsData;
}

/** A placement's `ratio` blends the two shapes, which have the same paths with the same commands and kinds of fill. */
export interface MorphCharacter extends Linkable {
  type: "morph";
  start: ShapePath[];
  end: ShapePath[];
  /** Of `start`, with strokes. Default: measured from its paths. */
  bounds?: BoundsData;
}

/** A bitmap or an SVG file. `attachMovie` wraps it in a clip. */
export interface ImageCharacter extends Linkable {
  type: "image";
  /** Relative to the movie, as every URL in a library is. */
  url: string;
  width: number;
  height: number;
}

export interface SoundCharacter extends Linkable {
  type: "sound";
  url: string;
  duration: number;
  /** Silence that the encoder put at the start of the file. */
  skip?: number;
}

export interface Glyph {
  /** Absent for a glyph that only static text uses. */
  char?: string;
  /** Filled by the even-odd rule, with the origin on the baseline and y pointing down. */
  path: PathData;
  advance: number;
}

/** All measures are in units of which `unitsPerEm` make the font's size. With no glyphs it names a device font. */
export interface FontCharacter extends Linkable {
  type: "font";
  name: string;
  bold?: boolean;
  italic?: boolean;
  unitsPerEm: number;
  ascent: number;
  descent: number;
  leading?: number;
  glyphs: Glyph[];
  /** By pair of characters: `{ AV: -80 }`. */
  kerning?: Record<string, number>;
}

export interface GlyphRun {
  font: CharacterId;
  size: number;
  color: HexColor;
  /** Where the run's baseline starts. */
  x: number;
  y: number;
  /** Indexes into the font's glyphs. */
  glyphs: number[];
  /** One a glyph. */
  advances: number[];
}

export interface StaticTextCharacter extends Linkable {
  type: "staticText";
  bounds: BoundsData;
  matrix?: MatrixData;
  runs: GlyphRun[];
}

/** A dynamic or input text field. Every flag is off by default but `selectable`. */
export interface TextCharacter extends Linkable {
  type: "text";
  bounds: BoundsData;
  /** Markup where `html` is set. */
  text?: string;
  /** The id of a font character, or else the name of a device font. */
  font?: CharacterId;
  size?: number;
  color?: HexColor;
  align?: "left" | "center" | "right" | "justify";
  leftMargin?: number;
  rightMargin?: number;
  indent?: number;
  leading?: number;
  variable?: string;
  maxChars?: number;
  input?: boolean;
  html?: boolean;
  multiline?: boolean;
  wordWrap?: boolean;
  password?: boolean;
  selectable?: boolean;
  /** Also gives it a white background. */
  border?: boolean;
  autoSize?: boolean;
  embedFonts?: boolean;
}

export interface VideoCharacter extends Linkable {
  type: "video";
  width: number;
  height: number;
  smoothing?: boolean;
  /** Of embedded video, whose frame a placement's `ratio` picks. */
  url?: string;
  frameCount?: number;
}

/** A filter of `flash.filters`, with the properties of its class. Those left out have the class's defaults. */
export interface FilterData {
  type:
    | "blur"
    | "glow"
    | "dropShadow"
    | "bevel"
    | "gradientGlow"
    | "gradientBevel"
    | "colorMatrix"
    | "convolution"
    | "displacementMap";
  /** The `type` property of the bevel and gradient filters. */
  placement?: "inner" | "outer" | "full";
  [property: string]: unknown;
}

export type BlendMode =
  | "normal"
  | "layer"
  | "multiply"
  | "screen"
  | "lighten"
  | "darken"
  | "difference"
  | "add"
  | "subtract"
  | "invert"
  | "alpha"
  | "erase"
  | "overlay"
  | "hardlight";

/** How an instance looks. Whatever a change leaves out stays as it was. */
export interface Appearance {
  matrix?: MatrixData;
  /** Short for the matrix's `tx` and `ty`. */
  x?: number;
  y?: number;
  color?: ColorData;
  filters?: FilterData[];
  blendMode?: BlendMode;
  cacheAsBitmap?: boolean;
  visible?: boolean;
}

/**
 * With `character`, puts a new instance at an empty depth, or swaps the artwork at one that is taken. Without it,
 * changes the instance that is there.
 */
export interface Placement extends Appearance {
  /** As in a SWF, from 1. Scripts see it less 16384. */
  depth: number;
  character?: CharacterId;
  name?: string;
  /** From 0 to 65535: how far a morph has gone. It also tells apart the clips that take turns at one depth. */
  ratio?: number;
  /** Makes it a mask for the depths above its own, up to and including this one. */
  clipDepth?: number;
}

export interface SoundCue {
  sound: CharacterId;
  /** `event` (the default) always plays, `start` only where the sound is not playing yet, and `stop` silences it. */
  sync?: "event" | "start" | "stop";
  /** How often it plays. Default: 1. */
  loops?: number;
  inPoint?: number;
  outPoint?: number;
  /** Volumes from 0 to 1. */
  envelope?: { time: number; left: number; right: number }[];
}

/** A sound that follows the playhead from frame `start` to frame `end`, both included. */
export interface StreamSound {
  sound: CharacterId;
  start: number;
  end: number;
}

export interface Frame {
  label?: string | string[];
  /** Depths to empty, before anything is placed. */
  remove?: number[];
  place?: Placement[];
  sounds?: SoundCue[];
  /** Symbols whose init scripts run when this frame is first reached. Those that no frame names run at the start. */
  init?: CharacterId[];
}

export interface Timeline {
  frames: Frame[];
  streams?: StreamSound[];
}

export interface ClipCharacter extends Timeline, Linkable {
  type: "clip";
  scale9Grid?: BoundsData;
}

export type ButtonState = "up" | "over" | "down" | "hit";

export interface ButtonPart extends Appearance {
  depth: number;
  character: CharacterId;
  states: ButtonState[];
}

export interface ButtonCharacter extends Linkable {
  type: "button";
  parts: ButtonPart[];
  sounds?: Partial<Record<"rollOver" | "rollOut" | "press" | "release", SoundCue>>;
  trackAsMenu?: boolean;
  scale9Grid?: BoundsData;
}
