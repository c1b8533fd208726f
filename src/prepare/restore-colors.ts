import type { Node } from "../parse/ast.js";
import { walk } from "../parse/walk.js";
import { isString, lastName } from "./match.js";

const COLOR_NAME = /colou?r|rgb/i;

/** Which argument is a colour, or an array of them. */
const COLOR_AT = new Map(
  Object.entries({
    beginFill: 0,
    beginGradientFill: 1,
    lineStyle: 1,
    lineGradientStyle: 1,
    fillRect: 1,
    floodFill: 2,
    setPixel: 2,
    setPixel32: 2,
    TextFormat: 2,
    BitmapData: 3,
    GlowFilter: 0,
    DropShadowFilter: 2,
  }),
);

/** Bytecode keeps no radix, so a decompiler writes white as 16777215. This writes colours in hexadecimal again. */
export function restoreColors(root: Node): void {
  walk(root, (node) => {
    for (const value of colorsIn(node)) asColor(value);
  });
}

function colorsIn(node: Node): (Node | null | undefined)[] {
  const isColor = (name: Node): boolean => COLOR_NAME.test(isString(name) ? name.value : (lastName(name) ?? ""));
  switch (node.type) {
    case "AssignmentExpression":
      return node.operator === "=" && isColor(node.left) ? [node.right] : [];
    case "VariableDeclarator":
      return isColor(node.id) ? [node.init] : [];
    case "Property":
    case "FieldDefinition":
      return isColor(node.key) ? [node.value] : [];
    case "CallExpression":
    case "NewExpression": {
      const [first, ...rest] = node.arguments;
      const index = COLOR_AT.get(lastName(node.callee) ?? "");
      if (index !== undefined) return [node.arguments[index]];
      // `setRGB(n)`, and `setStyle("color", n)`.
      if (rest.length === 0) return isColor(node.callee) ? [first] : [];
      return isString(first) && isColor(first) ? rest : [];
    }
    default:
      return [];
  }
}

function asColor(node: Node | null | undefined): void {
  if (node?.type === "ArrayExpression") node.elements.forEach(asColor);
  if (node?.type === "ConditionalExpression") [node.consequent, node.alternate].forEach(asColor);
  // A small number under such a name is as likely a count or one channel.
  if (node?.type !== "Literal" || typeof node.value !== "number" || !Number.isInteger(node.value)) return;
  if (node.value > 0xff && node.value <= 0xffffffff) {
    node.raw = `0x${node.value.toString(16).padStart(node.value > 0xffffff ? 8 : 6, "0")}`;
  }
}
