import { toText } from "../../language/convert.js";

/** The text form that all of flash.geom shares: `(x=1, y=2)`. */
export function describe(fields: Record<string, unknown>): string {
  const pairs = Object.entries(fields).map(([name, value]) => `${name}=${toText(value)}`);
  return `(${pairs.join(", ")})`;
}
