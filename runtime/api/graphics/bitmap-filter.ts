import { Point, type PointLike } from "../geom/point.js";
import {
  filterProperties,
  resolveFilter,
  setFilterProperty,
  type FilterSettings,
  type FilterType,
} from "../../core/filters/settings.js";

const SETTINGS = /* @__PURE__ */ Symbol("filter settings");

interface Configured {
  [SETTINGS]?: FilterSettings;
}

/**
 * The base of all filters. A clip keeps copies of its filters, so a change shows only once `filters` is set again.
 * @flash flash.filters.BitmapFilter
 */
export class BitmapFilter {
  /** A copy. */
  clone(): this {
    const settings = settingsOf(this);
    return settings ? filterWith(Object.getPrototypeOf(this), settings) : undefined!;
  }
}

/** Undefined for any value that is not a filter. */
export function settingsOf(value: unknown): FilterSettings | undefined {
  return (value as Configured | null | undefined)?.[SETTINGS];
}

export function filterWith<Filter extends BitmapFilter>(prototype: Filter, settings: FilterSettings): Filter {
  return Object.assign(Object.create(prototype), { [SETTINGS]: { ...settings } });
}

/** A base class with the accessors of one type of filter. Its constructor takes their first values in order. */
export function filterOfType<Values extends unknown[], Filter = BitmapFilter>(
  type: FilterType,
): new (...values: Values) => Filter {
  const properties = filterProperties(type);

  class TypedFilter extends BitmapFilter {
    constructor(...values: Values) {
      super();
      const given = Object.fromEntries(properties.map((name, index) => [name, values[index]]));
      (this as Configured)[SETTINGS] = resolveFilter({ ...given, type });
    }
  }

  // Backwards, since `for..in` starts with the newest.
  for (const name of properties.toReversed()) {
    Object.defineProperty(TypedFilter.prototype, name === "placement" ? "type" : name, {
      enumerable: true,
      configurable: true,
      get(): unknown {
        const value = settingsOf(this)?.[name];
        if (name === "mapPoint" && value) return new Point((value as PointLike).x, (value as PointLike).y);
        return Array.isArray(value) ? [...value] : value;
      },
      set(value: unknown): void {
        const settings = settingsOf(this);
        if (settings) setFilterProperty(settings, name, value);
      },
    });
  }
  return TypedFilter as new (...values: Values) => Filter;
}
