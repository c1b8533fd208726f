/** A profile names a type as ActionScript would declare it. */
import { type ClassIndex, typeOfInstance } from "../analyze/classes/class-index.js";
import { ANY, ARRAY, BOOLEAN, FUNCTION, NUMBER, STRING, type Type } from "../analyze/types/type.js";

const CORE_TYPES = new Map(
  Object.entries({ Number: NUMBER, String: STRING, Boolean: BOOLEAN, Function: FUNCTION, Array: ARRAY }),
);

export function typeNamed(name: string, classes: ClassIndex): Type | undefined {
  const info = CORE_TYPES.has(name) ? undefined : classes.get(name);
  const type = CORE_TYPES.get(name) ?? (info && typeOfInstance(info));
  return type === ANY ? undefined : type;
}

export function nameOfType(type: Type): string | undefined {
  return type.kind === "instance" ? type.of.qualifiedName : [...CORE_TYPES].find(([, core]) => core === type)?.[0];
}
