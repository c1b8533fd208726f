import { Slot } from "../model.js";
import { ANY, NOTHING, type Type } from "./type.js";

/** The name of an array's cell. */
export const ELEMENTS = "[]";

/** The type of one array or `Array` declaration, whose elements inference has yet to find. */
export function newArrayType(): Type {
  const cell = new Slot(ELEMENTS);
  return {
    kind: "array",
    cell,
    get element() {
      return cell.type === NOTHING ? ANY : cell.type;
    },
  };
}

export function cellOf(type: Type): Slot | undefined {
  return type.kind === "array" ? type.cell : undefined;
}
