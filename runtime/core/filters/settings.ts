import { toBoolean, toNumber, toText } from "../../language/convert.js";
import type { Position } from "../geometry/geometry.js";
import type { FilterData } from "../library/model.js";
import { surfaceOf } from "../pixels/surface.js";

export type FilterType = FilterData["type"];
export type FilterPlacement = "inner" | "outer" | "full";
export type DisplacementMode = "wrap" | "clamp" | "ignore" | "color";

/** Every property that any filter has, in range. A filter holds those of its type. */
export interface FilterSettings {
  type: FilterType;
  alpha: number;
  alphas: number[];
  angle: number;
  bias: number;
  blurX: number;
  blurY: number;
  clamp: boolean;
  color: number;
  colors: number[];
  componentX: number;
  componentY: number;
  distance: number;
  divisor: number;
  hideObject: boolean;
  highlightAlpha: number;
  highlightColor: number;
  inner: boolean;
  knockout: boolean;
  mapBitmap: unknown;
  mapPoint: Position;
  matrix: number[];
  matrixX: number;
  matrixY: number;
  mode: DisplacementMode;
  placement: FilterPlacement;
  preserveAlpha: boolean;
  quality: number;
  ratios: number[];
  scaleX: number;
  scaleY: number;
  shadowAlpha: number;
  shadowColor: number;
  strength: number;
}

export type FilterProperty = Exclude<keyof FilterSettings, "type">;

const MOST_GRADIENT_STOPS = 16;
const COLOR_MATRIX_LENGTH = 20;

/** The properties of a type of filter with their first values, in the order of its constructor's parameters. */
export function filterDefaults(type: FilterType): Partial<FilterSettings> {
  const offset = { distance: 4, angle: 45 };
  const softness = { blurX: 4, blurY: 4, strength: 1, quality: 1 };
  const placed = { placement: "inner", knockout: false } as const;
  const outside = { color: 0, alpha: 0 };
  switch (type) {
    case "blur":
      return { blurX: 4, blurY: 4, quality: 1 };
    case "glow":
      return { color: 0xff0000, alpha: 1, blurX: 6, blurY: 6, strength: 2, quality: 1, inner: false, knockout: false };
    case "dropShadow":
      return { ...offset, color: 0, alpha: 1, ...softness, inner: false, knockout: false, hideObject: false };
    case "bevel":
      return {
        ...offset,
        highlightColor: 0xffffff,
        highlightAlpha: 1,
        shadowColor: 0,
        shadowAlpha: 1,
        ...softness,
        ...placed,
      };
    case "gradientGlow":
    case "gradientBevel":
      return { ...offset, colors: [], alphas: [], ratios: [], ...softness, ...placed };
    case "colorMatrix":
      return { matrix: Array.from({ length: COLOR_MATRIX_LENGTH }, (_, index) => (index % 6 === 0 ? 1 : 0)) };
    case "convolution":
      return { matrixX: 0, matrixY: 0, matrix: [], divisor: 1, bias: 0, preserveAlpha: true, clamp: true, ...outside };
    case "displacementMap": {
      const map = { mapBitmap: undefined, mapPoint: { x: 0, y: 0 }, componentX: 0, componentY: 0 };
      return { ...map, scaleX: 0, scaleY: 0, mode: "wrap", ...outside };
    }
  }
}

export function filterProperties(type: FilterType): FilterProperty[] {
  return Object.keys(filterDefaults(type)) as FilterProperty[];
}

/** Fills in what the data leaves out and brings the rest into range. */
export function resolveFilter(data: FilterData): FilterSettings {
  const settings = { type: data.type, ...filterDefaults(data.type) } as FilterSettings;
  for (const name of filterProperties(data.type)) {
    if (data[name] !== undefined) setFilterProperty(settings, name, data[name]);
  }
  return settings;
}

/** Arrays and points are replaced, never changed, so that a shallow copy of the settings is independent. */
export function setFilterProperty(settings: FilterSettings, name: FilterProperty, value: unknown): void {
  Object.assign(settings, { [name]: coerce(settings, name, value) });
  if (settings.type === "convolution") {
    settings.matrix = resized(
      settings.matrix,
      Math.max(settings.matrix.length, settings.matrixX * settings.matrixY),
      0,
    );
  } else if (name === "colors") {
    settings.alphas = resized(settings.alphas, settings.colors.length, 0);
    settings.ratios = resized(settings.ratios, settings.colors.length, 0);
  }
}

function coerce(settings: FilterSettings, name: FilterProperty, value: unknown): unknown {
  switch (name) {
    case "alpha":
    case "highlightAlpha":
    case "shadowAlpha":
      return Math.floor(within(value, 0, 1) * 255) / 255;
    case "color":
    case "highlightColor":
    case "shadowColor":
      return toNumber(value) & 0xffffff;
    case "angle":
      return toNumber(value) % 360;
    case "blurX":
    case "blurY":
    case "strength":
      return within(value, 0, 255);
    case "quality":
    case "matrixX":
    case "matrixY":
      return Math.floor(within(value, 0, 15));
    case "scaleX":
    case "scaleY":
      return within(value, -65535, 65535);
    case "componentX":
    case "componentY":
      return toNumber(value) | 0;
    case "bias":
    case "distance":
    case "divisor":
      return toNumber(value);
    case "clamp":
    case "hideObject":
    case "inner":
    case "knockout":
    case "preserveAlpha":
      return toBoolean(value);
    case "placement":
      return ["inner", "outer"].find((known) => known === toText(value)) ?? "full";
    case "mode":
      return ["clamp", "ignore", "color"].find((known) => known === toText(value)) ?? "wrap";
    case "mapBitmap":
      return surfaceOf(value) ? value : settings.mapBitmap;
    case "mapPoint": {
      const { x, y } = Object(value) as Partial<Position>;
      return x === undefined || y === undefined ? { x: 0, y: 0 } : { x: toNumber(x) | 0, y: toNumber(y) | 0 };
    }
    default:
      return value == null
        ? settings[name]
        : coerceList(
            settings,
            name,
            Array.from(value as ArrayLike<unknown>, (item) => toNumber(item)),
          );
  }
}

function coerceList(
  settings: FilterSettings,
  name: "matrix" | "colors" | "alphas" | "ratios",
  list: number[],
): number[] {
  switch (name) {
    case "matrix":
      return settings.type === "colorMatrix" ? resized(list, COLOR_MATRIX_LENGTH, NaN) : list;
    case "colors":
      return list.slice(0, MOST_GRADIENT_STOPS).map((color) => color & 0xffffff);
    case "alphas":
      return resized(list, settings.colors.length, 1).map((alpha) => Math.round(within(alpha, 0, 1) * 255) / 255);
    case "ratios":
      return resized(list, settings.colors.length, 0).map((ratio) => Math.floor(within(ratio, 0, 255)));
  }
}

function within(value: unknown, least: number, most: number): number {
  return Math.min(Math.max(toNumber(value) || 0, least), most);
}

function resized(list: number[], length: number, padding: number): number[] {
  return Array.from({ length }, (_, index) => list[index] ?? padding);
}
