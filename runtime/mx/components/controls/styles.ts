import type { MovieClip } from "../../../api/display/movie-clip.js";
import { int, toBoolean, toNumber, toText } from "../../../language/convert.js";
import { FlashObject } from "../../../language/flash-object.js";
import { _global } from "../../../language/global.js";
import { dictionary } from "../../../language/keys.js";
import { Component } from "../common/component.js";
import { invalidateAll } from "../common/core.js";
import { themeWith, type Theme } from "../widgets/theme.js";

const NAMED_COLORS: Record<string, number | undefined> = {
  black: 0x000000,
  white: 0xffffff,
  red: 0xff0000,
  green: 0x00ff00,
  blue: 0x0000ff,
  magenta: 0xff00ff,
  yellow: 0xffff00,
  cyan: 0x00ffff,
  haloGreen: 0x4cb82e,
  haloBlue: 0x2f7fd8,
  haloOrange: 0xf09a1a,
};

/** A component takes these from the components around it. */
const INHERITED = /^(?:font|text[ADI]|color$|disabledColor$|embedFonts$|themeColor$)/;

/**
 * A set of styles: `_global.style` for every control, `_global.styles.Button` for a class, or one that a control names
 * as its `styleName`.
 * @flash mx.styles.CSSStyleDeclaration
 */
export class CSSStyleDeclaration extends FlashObject {
  [style: string]: any;

  /** The value of a style. */
  getStyle(name: string): any {
    return this[name];
  }

  /** Sets a style, and shows the change. */
  setStyle(name: string, value: any): void {
    this[name] = value;
    invalidateAll();
  }
}

/** Provides `_global.style` and `_global.styles`. The first control does it, for scripts that run after that. */
export function installGlobalStyles(): void {
  _global.style ??= new CSSStyleDeclaration();
  _global.styles ??= dictionary();
  for (const name of ["TextInput", "TextArea", "ScrollSelectList"]) _global.styles[name] ??= new CSSStyleDeclaration();
}

/** The component's own, then that of its `styleName`, its class, the components around it, and the global one. */
export function lookUpStyle(component: MovieClip, name: string): unknown {
  const { styleName, className, _parent: parent } = component;
  const named = typeof styleName === "string" ? _global.styles?.[styleName] : styleName;
  const classStyle =
    _global.styles?.[className] ?? (className === "List" ? _global.styles?.ScrollSelectList : undefined);
  const own: unknown = component[name] ?? named?.[name] ?? classStyle?.[name];
  return (
    own ?? (parent instanceof Component && INHERITED.test(name) ? lookUpStyle(parent, name) : _global.style?.[name])
  );
}

function toColor(value: unknown): number {
  return NAMED_COLORS[toText(value)] ?? int(typeof value === "string" ? Number(value.replace("#", "0x")) : value);
}

export function controlTheme(component: MovieClip): Theme {
  function style<Value>(name: string, convert: (value: unknown) => Value): Value | undefined {
    const value = lookUpStyle(component, name);
    return value == null ? undefined : convert(value);
  }
  const theme = themeWith({
    font: style("fontFamily", toText),
    fontSize: style("fontSize", toNumber),
    bold: style("fontWeight", (weight) => weight === "bold"),
    italic: style("fontStyle", (slant) => slant === "italic"),
    underline: style("textDecoration", (decoration) => decoration === "underline"),
    embedFonts: style("embedFonts", toBoolean),
    textAlign: style("textAlign", toText),
    text: style("color", toColor),
    disabledText: style("disabledColor", toColor),
    selectedText: style("textSelectedColor", toColor) ?? style("color", toColor),
    border: style("borderColor", toColor),
    background: style("backgroundColor", toColor),
    disabledBackground: style("backgroundDisabledColor", toColor),
    accent: style("themeColor", toColor),
    selection: style("selectionColor", toColor),
    rollOver: style("rollOverColor", toColor),
    rowColors: style("alternatingRowColors", (colors) => (Array.isArray(colors) ? colors.map(toColor) : [])),
    arrow: style("symbolColor", toColor),
    check: style("symbolColor", toColor),
    radioDot: style("symbolColor", toColor),
    track: style("scrollTrackColor", toColor),
  });
  return lookUpStyle(component, "borderStyle") === "none" ? { ...theme, border: undefined } : theme;
}
