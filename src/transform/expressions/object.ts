import { propertyName } from "../../analyze/syntax.js";
import { object, property, type TsNode, withTrivia } from "../../emit/tree.js";
import type { ObjectExpression } from "../../parse/ast.js";
import type { Context } from "../context.js";
import { lower } from "./expression.js";

export function lowerObject(node: ObjectExpression, cx: Context): TsNode {
  // Flash fills an object from the last property to the first, so the first of two namesakes wins.
  const names = node.properties.map(propertyName);
  const properties = node.properties
    .filter((_, index) => names.indexOf(names[index]) === index)
    .map((source) => withTrivia(property(propertyName(source), lower(source.value, cx)), source.trivia));
  const [first] = node.properties;
  let lowered = object(
    properties,
    first !== undefined && node.sourceFile.text.slice(node.start, first.start).includes("\n"),
  );
  if (node.trivia?.closing) lowered.trivia = { closing: node.trivia.closing };
  if (node.grows) lowered = cx.helper("dictionary", ...(first || lowered.trivia ? [lowered] : []));
  return names.includes("__resolve") ? cx.helper("resolving", lowered) : lowered;
}
