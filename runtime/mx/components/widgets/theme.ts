/** The colours and the font of a widget. Each family of components fills it in from its own style names. */
export interface Theme {
  font: string;
  fontSize: number;
  bold: boolean;
  italic: boolean;
  underline: boolean;
  embedFonts: boolean;
  textAlign: string;
  text: number;
  disabledText: number;
  selectedText: number;
  /** Of buttons and of a scroll bar's thumb. */
  face: number;
  /** Undefined draws none around lists and text. */
  border: number | undefined;
  background: number;
  disabledBackground: number;
  /** Marks the focus and whatever is under the pointer. */
  accent: number;
  /** Where these are undefined they follow from the accent. */
  selection: number | undefined;
  rollOver: number | undefined;
  /** The backgrounds of a list's rows, in turn. */
  rowColors: number[];
  arrow: number;
  check: number;
  radioDot: number;
  track: number;
}

export const DEFAULT_BORDER = 0x9aa3ab;

export const DEFAULT_THEME: Theme = {
  font: "_sans",
  fontSize: 12,
  bold: false,
  italic: false,
  underline: false,
  embedFonts: false,
  textAlign: "left",
  text: 0x1c2329,
  disabledText: 0x99a0a6,
  selectedText: 0x1c2329,
  face: 0xe9ecef,
  border: DEFAULT_BORDER,
  background: 0xffffff,
  disabledBackground: 0xf1f2f4,
  accent: 0x2f7fd8,
  selection: undefined,
  rollOver: undefined,
  rowColors: [],
  arrow: 0x3c464f,
  check: 0x1c2329,
  radioDot: 0x1c2329,
  track: 0xf0f2f4,
};

/** The colour that is `amount` of the way from one to the other. */
export function blend(from: number, to: number, amount: number): number {
  const channel = (shift: number): number =>
    Math.round(((from >> shift) & 255) * (1 - amount) + ((to >> shift) & 255) * amount) << shift;
  return channel(16) | channel(8) | channel(0);
}

/** Lays the styles that are set over the default theme. */
export function themeWith(styles: { [Key in keyof Theme]?: Theme[Key] | undefined }): Theme {
  return { ...DEFAULT_THEME, ...Object.fromEntries(Object.entries(styles).filter(([, value]) => value !== undefined)) };
}
