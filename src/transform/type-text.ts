/** Types and signatures as TypeScript writes them. */
import type { ClassInfo, FunctionInfo, Member } from "../analyze/model.js";
import type { Type } from "../analyze/types/type.js";
import { keyText } from "../emit/tree.js";
import type { Context } from "./context.js";
import { parameterName } from "./names.js";

/** `open` holds the shapes and functions being written, since they can contain themselves. */
export function typeText(type: Type, cx: Context, open: readonly unknown[] = []): string {
  switch (type.kind) {
    case "nothing":
    case "mixed":
      return "any";
    case "array": {
      const { element } = type;
      const text =
        open.includes(element) || open.length > 3
          ? "any"
          : typeText(element, cx, element.kind === "array" ? [...open, element] : open);
      return element.kind === "class" || text.includes("=>") ? `(${text})[]` : `${text}[]`;
    }
    case "function": {
      const { fn } = type;
      if (!fn || open.includes(fn)) return cx.hostName("Function");
      return `(${parameterTexts(fn, cx, [...open, fn]).join(", ")}) => ${typeText(fn.result.type, cx, [...open, fn])}`;
    }
    case "class":
      return `typeof ${cx.className(type.of, false)}`;
    case "instance":
      if (isUndeclared(type.of)) return cx.className(type.of.base!, false);
      return type.of.kind === "shape" && !type.of.module ? shapeText(type.of, cx, open) : cx.className(type.of, false);
    default:
      return type.kind;
  }
}

/** A symbol that adds nothing to its base has no type of its own. */
export function isUndeclared({ kind, module, isClass, members }: ClassInfo): boolean {
  return kind === "timeline" && module !== undefined && !isClass && members.size === 0;
}

function shapeText(shape: ClassInfo, cx: Context, open: readonly unknown[]): string {
  if (open.includes(shape)) return "any";
  if (shape.dynamic) return `${cx.hostName("Record")}<string, any>`;
  const members = [...shape.members.values()].map(
    ({ name, slot }) => `${keyText(name)}: ${typeText(slot.type, cx, [...open, shape])}`,
  );
  return `{ ${members.join("; ")} }`;
}

/** `a: number`, `b?: string`, and a rest parameter where callers pass more. */
export function parameterTexts(fn: FunctionInfo, cx: Context, open: readonly unknown[] = []): string[] {
  const named = fn.parameters.map((parameter, index) => {
    const name = fn.node && cx.units.includes(fn.unit!) ? cx.nameOf(parameter) : parameterName(fn, index);
    return `${name}${index < fn.required ? "" : "?"}: ${typeText(parameter.type, cx, open)}`;
  });
  return fn.takesMore ? [...named, `...${restName(fn, cx)}: any[]`] : named;
}

/** A function with no parameters of its own can take its `arguments` as a rest parameter. */
export function restHoldsArguments(fn: FunctionInfo): boolean {
  return (
    fn.argumentsUse !== undefined &&
    fn.parameters.length === 0 &&
    !fn.passesArguments &&
    fn.kind !== "get" &&
    fn.kind !== "set"
  );
}

export function restName(fn: FunctionInfo, cx: Context): string {
  return restHoldsArguments(fn) ? cx.nameFor("args", "args") : cx.nameFor("rest", "_rest");
}

export function signatureText(name: string, fn: FunctionInfo, cx: Context): string {
  return `${name === "new" ? '"new"' : keyText(name)}(${parameterTexts(fn, cx, [fn]).join(", ")}): ${typeText(fn.result.type, cx, [fn])}`;
}

/** A member of an interface. */
export function memberText({ name, slot }: Member, cx: Context): string {
  const fn = slot.type.kind === "function" && slot.type.fn;
  return fn ? signatureText(name, fn, cx) : `${keyText(name)}: ${typeText(slot.type, cx)}`;
}
