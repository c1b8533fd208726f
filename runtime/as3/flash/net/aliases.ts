import { flashError } from "../../errors.js";
import { required } from "../../refusals.js";
import type { Class } from "../../traits.js";
import { classAliases } from "../utils/amf3.js";

export function registerClassAlias(alias: string, type: Class): void {
  classAliases.set(required(alias, "aliasName"), required(type, "classObject"));
}

export function getClassByAlias(alias: string): Class {
  const type = classAliases.get(required(alias, "aliasName"));
  if (!type) throw flashError("ReferenceError", 1014, `Class ${alias} could not be found.`);
  return type;
}
