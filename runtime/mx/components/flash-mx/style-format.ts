import type { MovieClip } from "../../../api/display/movie-clip.js";
import { int, toBoolean, toNumber, toText } from "../../../language/convert.js";
import { FlashObject } from "../../../language/flash-object.js";
import { isObject } from "../../../language/values.js";
import { invalidateAll } from "../common/core.js";
import { themeWith, type Theme } from "../widgets/theme.js";

interface Styles {
  /** From `setStyleProperty`. */
  own: Record<string, unknown>;
  /** The one that was added last comes first. */
  formats: FStyleFormat[];
}

const styles = /* @__PURE__ */ new WeakMap<object, Styles>();

export function stylesOf(component: object): Styles {
  if (!styles.has(component)) styles.set(component, { own: {}, formats: [] });
  return styles.get(component)!;
}

/**
 * Styles for any number of Flash MX components. Set its properties, then call `applyChanges`.
 * @flash FStyleFormat
 * @partial the components are flat, so of the bevel's colours only `shadow` or `darkshadow` shows, as the border
 */
export class FStyleFormat extends FlashObject {
  [style: string]: any;

  constructor(initial?: object) {
    super();
    Object.assign(this, initial);
  }

  /** Makes components, or groups of radio buttons, take their styles from this format. */
  addListener(...components: any[]): void {
    this.removeListener(...components);
    for (const component of components.filter(isObject)) stylesOf(component).formats.unshift(this);
  }

  /** Takes this format off components. */
  removeListener(...components: any[]): void {
    for (const listening of components.filter(isObject).map(stylesOf)) {
      listening.formats = listening.formats.filter((format) => format !== this);
    }
    invalidateAll();
  }

  /** Shows the styles as they are now. All of them apply, whichever are named. */
  applyChanges(..._names: string[]): void {
    invalidateAll();
  }
}

/**
 * The styles of every Flash MX component that has none of its own.
 * @flash globalStyleFormat
 */
export const globalStyleFormat: FStyleFormat = /* @__PURE__ */ new FStyleFormat();

/** `group` is that of a radio button. */
export function flashMxTheme(component: MovieClip, group?: object): Theme {
  const owners = (group ? [component, group] : [component]).map(stylesOf);
  const sources = [...owners.flatMap(({ own, formats }) => [own, ...formats]), globalStyleFormat];
  function style<Value>(name: string, convert: (value: unknown) => Value): Value | undefined {
    const value = sources.find((source) => source[name] != null)?.[name];
    return value === undefined ? undefined : convert(value);
  }
  return themeWith({
    font: style("textFont", toText),
    fontSize: style("textSize", toNumber),
    bold: style("textBold", toBoolean),
    italic: style("textItalic", toBoolean),
    underline: style("textUnderline", toBoolean),
    embedFonts: style("embedFonts", toBoolean),
    textAlign: style("textAlign", toText),
    text: style("textColor", int),
    disabledText: style("textDisabled", int),
    selectedText: style("textSelected", int) ?? style("textColor", int),
    face: style("face", int),
    border: style("shadow", int) ?? style("darkshadow", int),
    background: style("background", int),
    disabledBackground: style("backgroundDisabled", int),
    accent: style("focusRectOuter", int),
    selection: style("selection", int),
    arrow: style("arrow", int),
    check: style("check", int),
    radioDot: style("radioDot", int),
    track: style("scrollTrack", int),
  });
}
