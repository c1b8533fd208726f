import { camelCase } from "../../collections.js";
import type { Expression, FunctionNode, Node } from "../../parse/ast.js";
import { isFunction } from "../../parse/nodes.js";
import { someNode, walk } from "../../parse/walk.js";
import { isBuiltInGlobal } from "../built-ins.js";
import { isDynamicLookup, isString, lastName, memberName, mentions } from "../match.js";
import { declaredBy } from "../scopes.js";
import { localsByFunction, REGISTER, rename, type Local } from "./locals.js";

const RESERVED =
  /^(?:break|case|catch|class|const|continue|default|delete|do|else|enum|export|extends|false|finally|for|function|if|import|in|instanceof|interface|let|new|null|package|private|protected|public|return|static|super|switch|this|throw|true|try|typeof|var|void|while|with|constructor|prototype)$/;

const RESULTS: [callee: RegExp, name: string][] = [
  [/^(?:attachMovie|createEmptyMovieClip|duplicateMovieClip|getInstanceAtDepth)$/, "clip"],
  [/^createTextField$/, "field"],
  [/^(?:indexOf|lastIndexOf)$/, "index"],
  [/^split$/, "parts"],
  [/^(?:String|toString|substr|substring|join|charAt|toLowerCase|toUpperCase)$/, "text"],
  [/^(?:atan2?|asin|acos)$/, "angle"],
  [/^hitTest$/, "hits"],
  [/^sin$/, "sine"],
  [/^cos$/, "cosine"],
  [/^getTimer$/, "now"],
  [/^getNextHighestDepth$/, "depth"],
];

const NODE_LINKS = /^(?:firstChild|lastChild|nextSibling|previousSibling|childNode)$/;

const ROLES: [members: RegExp, name: string][] = [
  [/^(?:text|htmlText|textWidth|textHeight|setTextFormat|autoSize)$/, "field"],
  [/^(?:gotoAndPlay|gotoAndStop|removeMovieClip|attachMovie|lineTo|hitTest|swapDepths|_[a-z]+)$/, "clip"],
  [/^(?:attributes|childNodes|firstChild|nodeName|nodeValue)$/, "node"],
  [/^(?:push|pop|shift|splice|sortOn)$/, "items"],
  [/^(?:charAt|charCodeAt|substr|substring|split|toLowerCase)$/, "text"],
];

const NUMERIC_RESULTS = /^(?:Number|parseInt|parseFloat|random|abs|min|max|sqrt|pow)$/;

const OPERATION_NAMES = new Map(Object.entries({ "/": "quotient", "*": "product", "%": "remainder" }));

/** What some built-ins call their parameters. */
const PARAMETERS: [callee: RegExp, names: string[]][] = [
  [/^(?:moveTo|lineTo|getPixel|setPixel)$/, ["x", "y"]],
  [/^curveTo$/, ["controlX", "controlY", "x", "y"]],
  [/^(?:sin|cos|tan)$/, ["angle"]],
  [/^gotoAnd(?:Play|Stop)$/, ["frame"]],
  [/^(?:beginFill|setRGB)$/, ["color", "alpha"]],
  [/^lineStyle$/, ["thickness", "color", "alpha"]],
  [/^createEmptyMovieClip$/, ["name", "depth"]],
  [/^attachMovie$/, ["linkage", "name", "depth"]],
];

/** Names each register after what it holds. */
export function nameRegisters(root: Node): void {
  for (const [fn, locals] of localsByFunction(root)) {
    const registers = [...locals.values()].filter(({ name }) => REGISTER.test(name));
    // A `with` object or an `eval` could mean something else by the new name.
    if (registers.length === 0 || someNode(fn, (node) => node.type === "WithStatement" || isDynamicLookup(node)))
      continue;
    const taken = namesIn(fn);
    for (const local of registers) {
      const name = firstFree(suggestions(local), taken);
      taken.add(name);
      rename(local, name);
    }
  }
}

/** For a register that could not be renamed in the source: one of a script, or of a function with a `with`. */
export function nameForRegister(name: string, values: Expression[], taken: Set<string>): string {
  return firstFree(suggestions({ name, values, declarations: [], uses: [], isForInKey: false }), taken);
}

function namesIn(fn: FunctionNode): Set<string> {
  const names = new Set<string>();
  walk(fn, (node) => {
    const ids = [node.type === "Identifier" ? node : declaredBy(node), ...(isFunction(node) ? node.params : [])];
    for (const id of ids) if (id) names.add(id.name);
  });
  return names;
}

function firstFree(wishes: (string | undefined)[], taken: Set<string>): string {
  const usable = wishes
    .map((wish) => wish?.replace(/^_+/, "").replace(/^[A-Z]+(?![a-z])|^[A-Z]/, (head) => head.toLowerCase()) ?? "")
    .filter((name) => /^[a-z]\w*$/.test(name) && !RESERVED.test(name) && !isBuiltInGlobal(name));
  const stem = usable[0] ?? "value";
  let name = usable.find((each) => !taken.has(each)) ?? stem;
  for (let n = 2; taken.has(name); n++) name = `${stem}${n}`;
  return name;
}

function suggestions(local: Local): (string | undefined)[] {
  if (local.isForInKey) return ["key"];
  if (isCounter(local)) return ["i", "j", "k"];
  const destinations = local.uses.map(({ node, parent }) =>
    parent.type === "AssignmentExpression" && parent.right === node ? memberName(parent.left) : undefined,
  );
  const isReturned = local.uses.some(({ parent }) => parent.type === "ReturnStatement");
  const [value] = local.values;
  // A register that walks on, or is used again for something else, is no longer what its first value was called.
  const sources = new Set(
    local.values.filter((one) => one.type !== "Literal" && !isSumOf(one, local.name)).map(sourceName),
  );
  const source = value && sources.size <= 1 ? sourceName(value) : undefined;
  const specific = [
    source,
    // A number is no text for being shown in a field.
    ...destinations.filter((name) => !/^(text|htmlText)$/.test(name ?? "")),
    ...local.uses.map(argumentName),
    value && sources.size <= 1 ? formulaName(value) : undefined,
    isReturned ? "result" : undefined,
    source && qualified(source, value),
  ].filter(Boolean);
  return [...specific, ...(specific.length > 0 ? [] : [...local.uses.map(roleName), ...local.values.map(kindName)])];
}

function isSumOf(value: Expression, name: string): boolean {
  return value.type === "BinaryExpression" && mentions(value, name);
}

/** `barWidth` for `bar._width`, where `width` is taken. */
function qualified(name: string, value: Expression): string | undefined {
  const access = value.type === "CallExpression" ? value.callee : value;
  const owner = access.type === "MemberExpression" ? lastName(access.object) : undefined;
  return owner && !REGISTER.test(owner) ? camelCase(`${owner} ${name}`) : undefined;
}

/** What the members that are taken of it show it to be. */
function roleName({ node, parent }: Local["uses"][number]): string | undefined {
  const taken = parent.type === "MemberExpression" && parent.object === node ? memberName(parent) : undefined;
  return ROLES.find(([members]) => members.test(taken ?? ""))?.[1];
}

function isCounter({ name, uses, values }: Local): boolean {
  const steps = (value: Expression): boolean =>
    value.type === "BinaryExpression" &&
    lastName(value.left) === name &&
    value.right.type === "Literal" &&
    value.right.value === 1;
  return uses.some(({ parent }) => parent.type === "UpdateExpression") || values.some(steps);
}

/** A name that the value itself offers: `this.speed`, `getBounds()`, `new TextFormat()`. */
function sourceName(value: Expression): string | undefined {
  if (value.type === "MemberExpression") {
    const name = memberName(value) ?? singular(lastName(value.object));
    return NODE_LINKS.test(name ?? "") ? "node" : name;
  }
  if (value.type !== "NewExpression" && value.type !== "CallExpression") return undefined;
  const callee = lastName(value.callee) ?? "";
  if (value.type === "NewExpression") return callee === "Array" || callee === "Object" ? undefined : callee;
  return (
    RESULTS.find(([pattern]) => pattern.test(callee))?.[1] ??
    /^(?:get|create|make|find|add|build|calc(?:ulate)?)([A-Z]\w*)/.exec(callee)?.[1]
  );
}

/** `enemy` for an element of `enemies` or `enemyList`. */
export function singular(list = ""): string | undefined {
  const [, stem, ending] = /^(\w{3,}?)(ies|(?<![sui])s|List|Array|_array)$/.exec(list) ?? [];
  return stem && !/(ch|sh|ss|x)e$|[mM]ov$/.test(stem) ? stem + (ending === "ies" ? "y" : "") : undefined;
}

function argumentName({ node, parent }: Local["uses"][number]): string | undefined {
  if (parent.type !== "CallExpression") return undefined;
  const names = PARAMETERS.find(([callee]) => callee.test(lastName(parent.callee) ?? ""))?.[1];
  return names?.[parent.arguments.indexOf(node as Expression)];
}

/** What people call the results of a few sums: `a._x - b._x`, `Math.sqrt(a * a + b * b)`. */
function formulaName(value: Expression): string | undefined {
  if (value.type === "CallExpression") {
    const [sum] = lastName(value.callee) === "sqrt" ? value.arguments : [];
    return sum?.type === "BinaryExpression" && sum.operator === "+" ? "distance" : undefined;
  }
  if (value.type === "BinaryExpression" && value.operator === "/" && value.right.type === "Identifier") {
    const axis = /^d([xy])$/.exec(lastName(value.left) ?? "")?.[1];
    if (axis && value.right.name.startsWith("distance")) return `direction${axis.toUpperCase()}`;
  }
  if (value.type !== "BinaryExpression" || (value.operator !== "-" && value.operator !== "+")) return undefined;
  const axisOf = (node: Expression): string | undefined => /^_?([xy])(?:mouse)?$/.exec(lastName(node) ?? "")?.[1];
  let first: Expression = value;
  while (first.type === "BinaryExpression" && /^[-+]$/.test(first.operator)) first = first.left;
  const axis = axisOf(first);
  if (axis) return value.operator === "-" && axisOf(value.right) === axis ? `d${axis}` : axis;
  return value.operator === "-" ? "difference" : undefined;
}

function kindName(value: Expression): string | undefined {
  switch (value.type) {
    case "CallExpression":
      if (/^(?:round|floor|ceil|int)$/.test(lastName(value.callee) ?? "")) return "rounded";
      return NUMERIC_RESULTS.test(lastName(value.callee) ?? "") ? "num" : "result";
    case "ArrayExpression":
      return "items";
    case "NewExpression":
      return lastName(value.callee) === "Array" ? "items" : "data";
    case "ObjectExpression":
      return value.properties.map(({ key }) => lastName(key)).join() === "x,y" ? "point" : "data";
    case "MemberExpression":
      return "item";
    case "ThisExpression":
      return "self";
    case "FunctionExpression":
      return "callback";
    case "BinaryExpression":
      if (/^[=!<>]=|^[<>]$/.test(value.operator)) return "flag";
      if (isString(value.left) || isString(value.right)) return "text";
      return OPERATION_NAMES.get(value.operator);
    case "Literal":
      return isString(value) ? "text" : typeof value.value === "boolean" ? "flag" : undefined;
    default:
      return undefined;
  }
}
