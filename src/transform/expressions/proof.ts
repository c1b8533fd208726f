import type { Variable } from "../../analyze/model.js";
import { runtimeNameOf, variableOf } from "../../analyze/syntax.js";
import { BOOLEAN, isPrimitive, NUMBER, STRING, type Type } from "../../analyze/types/type.js";
import type { Expression } from "../../parse/ast.js";
import type { Context } from "../context.js";
import { mayBeMissing } from "./expression.js";

/** The type that the value has for certain. A declared type proves nothing, since Flash never checks one at run time. */
export function provenType(node: Expression, cx: Context, assumed: readonly Variable[] = []): Type | undefined {
  const type = cx.typeOf(node);
  if (!isPrimitive(type) || mayBeMissing(node)) return undefined;
  const prove = (part: Expression, variables = assumed): Type | undefined => provenType(part, cx, variables);
  switch (node.type) {
    case "Literal":
    case "UnaryExpression":
    case "UpdateExpression":
      return type;
    case "BinaryExpression":
      if (node.operator === "/" && cx.exact && mayGiveErrorText(node.right, cx)) return undefined;
      // Comparing a missing value gives `undefined` in Flash.
      if (node.operator !== "+") return type === BOOLEAN && /^[<>]$/.test(node.operator) ? undefined : type;
      if (type === STRING) return prove(node.left) === STRING || prove(node.right) === STRING ? STRING : undefined;
      return prove(node.left) && prove(node.right) ? NUMBER : undefined;
    case "CallExpression":
      return runtimeNameOf(node.callee) ? type : undefined;
    case "Identifier": {
      const variable = variableOf(node);
      if (variable?.kind !== "var" || variable.sources.size === 0) return undefined;
      if (assumed.includes(variable)) return type;
      return assumed.length < 3 &&
        [...variable.sources].every((source) => prove(source, [...assumed, variable]) === type)
        ? type
        : undefined;
    }
    default:
      return undefined;
  }
}

/** In Flash 4, dividing by zero gives "#ERROR#". */
export function mayGiveErrorText(divisor: Expression, cx: Context): boolean {
  return cx.analysis.options.swfVersion < 5 && !(divisor.type === "Literal" && divisor.value);
}
