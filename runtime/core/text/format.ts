export type Align = "left" | "center" | "right" | "justify";
export type Display = "block" | "inline" | "none";

/** An `<img>` tag. */
export interface InlineImage {
  src: string;
  id: string;
  width: number | undefined;
  height: number | undefined;
  align: "left" | "right";
  hspace: number;
  vspace: number;
}

/** Everything that decides how one character looks. A paragraph takes its layout from its first character. */
export interface Format {
  font: string;
  size: number;
  color: number;
  bold: boolean;
  italic: boolean;
  underline: boolean;
  url: string;
  target: string;
  kerning: boolean;
  letterSpacing: number;
  align: Align;
  leftMargin: number;
  rightMargin: number;
  indent: number;
  blockIndent: number;
  leading: number;
  bullet: boolean;
  tabStops: readonly number[];
  display: Display;
  /** Set on the space that stands for an image in the text. */
  image?: InlineImage;
}

/** What a TextFormat has. */
export type FormatProperty = Exclude<keyof Format, "image">;

/** Holds only the properties that are set: none is `undefined`. */
export type FormatChanges = Partial<Format>;

export const DEFAULT_FORMAT: Format = {
  font: "Times New Roman",
  size: 12,
  color: 0,
  bold: false,
  italic: false,
  underline: false,
  url: "",
  target: "",
  kerning: false,
  letterSpacing: 0,
  align: "left",
  leftMargin: 0,
  rightMargin: 0,
  indent: 0,
  blockIndent: 0,
  leading: 0,
  bullet: false,
  tabStops: [],
  display: "block",
};

const PROPERTIES = /* @__PURE__ */ Object.keys(DEFAULT_FORMAT) as FormatProperty[];

function agreeOn(property: FormatProperty, a: FormatChanges, b: FormatChanges): boolean {
  return a[property] === b[property] || (property === "tabStops" && a.tabStops?.join() === b.tabStops?.join());
}

export function sameFormat(a: Format, b: Format): boolean {
  return a === b || (a.image === b.image && PROPERTIES.every((property) => agreeOn(property, a, b)));
}

/** The properties on which all of the formats agree. */
export function commonFormat(formats: readonly Format[]): FormatChanges {
  const common: FormatChanges = { ...formats[0] };
  delete common.image;
  for (const property of PROPERTIES) {
    if (!formats.every((format) => agreeOn(property, common, format))) delete common[property];
  }
  return common;
}

export function parseAlign(name: string): Align | undefined {
  return (["left", "center", "right", "justify"] as const).find((align) => align === name.toLowerCase());
}
