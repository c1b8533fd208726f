import type {
  AssignmentExpression,
  BinaryExpression,
  CallExpression,
  Expression,
  Literal,
  MemberExpression,
  ObjectExpression,
  UpdateExpression,
} from "../../parse/ast.js";
import { spanOf } from "../../parse/nodes.js";
import { assignment, call, literal, member, operation, runtimeCall } from "../bound.js";
import { typeOfInstance } from "../classes/class-index.js";
import { getOrCreate } from "../../collections.js";
import { ClassInfo } from "../model.js";
import {
  classOf,
  isMemberNamed,
  isPlainName,
  memberName,
  propertyName,
  runtimeNameOf,
  stringValue,
  variableOf,
} from "../syntax.js";
import { isForMtasc } from "../world.js";
import { bindAction } from "./actions.js";
import { bindFunctionExpression } from "./functions.js";
import { bindInterval } from "./intervals.js";
import { bindMember } from "./dotted-names.js";
import { bindName, type Use } from "./names.js";
import { bindVariablePath, directTarget, dynamicWrite, pathOf } from "./paths.js";
import { findVariable, type Scope, useClass, useThis, withoutObjects } from "./scope.js";

export function bindExpression(node: Expression, scope: Scope, use: Use = "read"): Expression {
  const bound = bindByKind(node, scope, use);
  if (node.trivia) bound.trivia = node.trivia;
  return bound;
}

export function bindAll(nodes: Expression[], scope: Scope): Expression[] {
  return nodes.map((node) => bindExpression(node, scope));
}

function bindByKind(node: Expression, scope: Scope, use: Use): Expression {
  switch (node.type) {
    case "Identifier":
      return bindName(node, scope, use);
    case "MemberExpression":
      return bindMember(node, scope, use);
    case "Literal":
      return bindLiteral(node, scope);
    case "ThisExpression":
      return useThis(node, scope);
    case "Super":
      return bindSuper(node, scope);
    case "CallExpression":
      return bindCall(node, scope);
    case "NewExpression": {
      const callee = bindConstructor(node.callee, scope);
      const args = bindAll(node.arguments, scope);
      return coreLiteral(node, classOf(callee), args, scope) ?? { ...node, callee, arguments: args };
    }
    case "AssignmentExpression":
    case "UpdateExpression":
      return bindWrite(node, scope);
    case "BinaryExpression":
    case "LogicalExpression":
      return operation(node, bindExpression(node.left, scope), bindExpression(node.right, scope));
    case "UnaryExpression":
      return { ...node, argument: bindExpression(node.argument, scope) };
    case "ConditionalExpression": {
      const [test, consequent, alternate] = bindAll([node.test, node.consequent, node.alternate], scope);
      return { ...node, test, consequent, alternate };
    }
    case "SequenceExpression":
      return { ...node, expressions: bindAll(node.expressions, scope) };
    case "ArrayExpression":
      return { ...node, elements: bindAll(node.elements, scope) };
    case "ObjectExpression":
      return withShape(
        { ...node, properties: node.properties.map((p) => ({ ...p, value: bindExpression(p.value, scope) })) },
        scope,
      );
    case "FunctionExpression":
      return bindFunctionExpression(node, scope);
    case "SlashPath":
      return bindVariablePath(literal(node, node.path), scope);
    case "InheritExpression":
      return runtimeCall(node, "inheritFrom", ...bindAll([node.child, node.instance], scope));
  }
}

function bindLiteral(node: Literal, scope: Scope): Expression {
  const bound = literal(node, node.value, node.raw);
  // MTASC reads a hexadecimal number as 32 signed bits.
  const isNegative = /^0x0*[89a-f][\da-f]{7}$/i.test(node.raw ?? "") && isForMtasc(scope.unit, scope.world);
  return isNegative
    ? operation({ type: "BinaryExpression", operator: "|", ...spanOf(node) }, bound, literal(node, 0))
    : bound;
}

/** In `var Thing = new Thing()` inside a class, the compiler knows that the second name is the class. */
function bindConstructor(node: Expression, scope: Scope): Expression {
  const isAs2 = scope.unit.info !== undefined && !scope.unit.info.prototypal;
  const variable = isAs2 && node.type === "Identifier" ? findVariable(node.name, scope) : undefined;
  const info = variable && variable === scope.declaring && scope.world.classes.resolve(variable.name, scope.unit);
  return info ? useClass(node, info, scope) : bindExpression(node, scope);
}

function bindSuper(node: Expression, scope: Scope): Expression {
  const { host } = scope.fn;
  if (host.kind === "script" || host.kind === "initialiser") return literal(node, null);
  host.usesThis = true;
  if (host.kind === "function") host.refersToItself = true;
  return { type: "Super", ...spanOf(node) };
}

/** More members than this make a type literal that nobody wants to read. */
const LARGEST_SHAPE = 6;

export function withShape(node: ObjectExpression, { unit }: Scope): ObjectExpression {
  const names = node.properties.map(propertyName);
  const create = (): ClassInfo => {
    const shape = new ClassInfo("shape", "Object");
    shape.discovers = true;
    shape.dynamic =
      !isRecord(node) ||
      names.length > LARGEST_SHAPE ||
      names.some((name) => !isPlainName(name) || name in Object.prototype);
    for (const name of names) shape.discover(name).initialised = true;
    return shape;
  };
  node.shape = isRecord(node) ? getOrCreate(unit.shapes, names.toSorted().join(), create) : create();
  return node;
}

/** `new Object()` as `{}` and `new Array(a, b)` as `[a, b]`. */
function coreLiteral(
  at: Expression,
  info: ClassInfo | undefined,
  args: Expression[],
  scope: Scope,
): Expression | undefined {
  if (info?.kind !== "builtin") return undefined;
  if (info.name === "Object" && args.length === 0)
    return withShape({ type: "ObjectExpression", ...spanOf(at), properties: [] }, scope);
  if (info.name === "Array" && args.length !== 1) return { type: "ArrayExpression", ...spanOf(at), elements: args };
  return undefined;
}

const CONVERSIONS = new Map([
  ["Number", "toNumber"],
  ["String", "toText"],
  ["Boolean", "toBoolean"],
]);

function bindCall(node: CallExpression, scope: Scope): Expression {
  const action = bindAction(node, scope);
  if (action) return action;
  // A decompiler writes a call by path as `"_root.menu.open"()`.
  const byPath = stringValue(node.callee) ? bindVariablePath(node.callee, scope) : undefined;
  if (byPath?.type === "MemberExpression") return call(node, byPath, bindAll(node.arguments, scope));
  // `random(n)` is an instruction, which no `with` object can hide. `random()` may be `Math`'s.
  const isInstruction =
    node.callee.type === "Identifier" && node.callee.name === "random" && node.arguments.length === 1;
  const callee = bindExpression(node.callee, isInstruction ? withoutObjects(scope) : scope, "call");
  const timer = runtimeNameOf(callee);
  const isTimer = timer === "setInterval" || timer === "setTimeout";
  const interval = isTimer ? bindInterval(node, callee, scope) : undefined;
  if (interval) return interval;
  const args = node.arguments.map((argument, index) =>
    bindExpression(argument, scope, isTimer && index === 0 && node.arguments[1]?.type === "Literal" ? "call" : "read"),
  );
  const info = classOf(callee);
  if (info && !info.prototypal) return bindClassCall(node, callee, info, args, scope);
  return (callee.type === "MemberExpression" && bindMethodIdiom(node, callee, args, scope)) || call(node, callee, args);
}

/** `Type(value)` converts or casts. */
function bindClassCall(
  node: CallExpression,
  callee: Expression,
  info: ClassInfo,
  args: Expression[],
  scope: Scope,
): Expression {
  const conversion = info.kind === "builtin" ? CONVERSIONS.get(info.name) : undefined;
  if (conversion && args.length > 0) return runtimeCall(node, conversion, args[0]);
  // Flash's compiler makes an array of `Array(value)`, and MTASC a cast.
  const castsAll = isForMtasc(scope.unit, scope.world);
  if (info.isA("Array") && info.kind === "builtin" && !(castsAll && args.length === 1)) {
    return coreLiteral(node, info, args, scope) ?? { type: "NewExpression", ...spanOf(node), callee, arguments: args };
  }
  if (info.qualifiedName === "Function" && args.length === 1 && classOf(args[0])) return args[0];
  const isCast = args.length === 1 && info.api?.kind !== "value" && (castsAll || info.qualifiedName !== "Date");
  return (
    coreLiteral(node, info, args, scope) ?? {
      ...call(node, callee, args),
      castTo: isCast ? typeOfInstance(info) : undefined,
    }
  );
}

function bindMethodIdiom(
  node: CallExpression,
  callee: Expression & { type: "MemberExpression" },
  args: Expression[],
  scope: Scope,
): Expression | undefined {
  const name = memberName(callee) ?? "";
  const owner = classOf(callee.object);
  const builtin = owner?.kind === "builtin" ? owner.qualifiedName : undefined;
  // `super` stands for the same object as `this`.
  if ((name === "apply" || name === "call") && args[0]?.type === "Super")
    return call(node, callee, args.with(0, useThis(args[0], scope)));
  if (builtin === "Object" && name === "registerClass") return runtimeCall(node, "registerClass", ...args);
  if (
    owner?.qualifiedName === "mx.utils.Delegate" &&
    name === "create" &&
    args.length === 2 &&
    !scope.world.options.exact
  ) {
    return call(node, member(node, args[1], "bind"), [args[0]]);
  }
  if (isMemberNamed(callee, name) && /^__[gs]et__./.test(name)) {
    const { assignedMembers, accessorNames } = scope.world.survey;
    if (assignedMembers.has(name)) {
      // One class has a method of that name, and another may have the accessor.
      const mayBeEither = accessorNames.has(name.slice("__get__".length)) && callee.object.type !== "Super";
      return mayBeEither ? runtimeCall(node, "invoke", callee.object, literal(callee, name), ...args) : undefined;
    }
    // What the compiler makes of an accessor, and what decompilers and the mx classes write out.
    const property = member(callee, callee.object, name.slice("__get__".length));
    if (name.startsWith("__get__")) return property;
    if (args.length === 1) return assignment(node, property, args[0]);
  }
  return undefined;
}

export function bindTarget(node: Expression, scope: Scope): Expression {
  const target = bindExpression(node, scope, "write");
  const named = target.type === "Identifier" && target.ref?.kind === "scoped" ? target.ref.fallback : target;
  const variable = variableOf(named);
  if (variable) {
    variable.writes++;
    if (variable.owner !== scope.fn) variable.writtenByClosure = true;
  }
  return target;
}

function bindWrite(node: AssignmentExpression | UpdateExpression, scope: Scope): Expression {
  const source = node.type === "UpdateExpression" ? node.argument : node.left;
  const value = (): Expression => {
    const right = node.type === "UpdateExpression" ? literal(node, 1) : bindExpression(node.right, scope);
    if (node.operator === "=") return right;
    const operator = node.operator.slice(0, -1) as BinaryExpression["operator"];
    const old = bindExpression(source, scope);
    const left = node.type === "UpdateExpression" ? runtimeCall(node, "toNumber", old) : old;
    return { type: "BinaryExpression", ...spanOf(node), operator, left, right };
  };
  const path = pathOf(source);
  const target = path ? source.type === "SlashPath" && directTarget(path, scope) : bindTarget(source, scope);
  if (!target) return dynamicWrite(node, path!, value(), scope);
  // A global is read from `_global`, but assigning to its bare name makes a variable of the timeline.
  const isGlobal =
    source.type === "Identifier" && target.type === "MemberExpression" && !scope.unit.info?.find(source.name);
  if (isGlobal && node.operator !== "=" && scope.world.survey.globalNames.has(source.name)) {
    const stored = assignment(node, target, value());
    if (node.type !== "UpdateExpression" || node.prefix) return stored;
    return {
      type: "BinaryExpression",
      ...spanOf(node),
      operator: node.operator === "++" ? "-" : "+",
      left: stored,
      right: literal(node, 1),
      implied: true,
    };
  }
  if (node.type === "UpdateExpression") return { ...node, argument: target };
  const stored = bindExpression(node.right, scope);
  const last = stored.type === "AssignmentExpression" ? stored.right : stored;
  if (last.type === "ObjectExpression" && target.type === "MemberExpression") shareShape(target, last, scope);
  return operation(node, target, stored);
}

/** The records that a class keeps in one field have one type, with the members of them all. */
function shareShape(field: MemberExpression, record: ObjectExpression, { unit }: Scope): void {
  const own = record.shape!;
  if (!unit.info || field.object.type !== "ThisExpression" || field.computed || !isRecord(record)) return;
  const shared = (record.shape = getOrCreate(unit.shapes, `.${memberName(field)}`, () => own));
  // An untyped value that the field is given as well is taken for one of them.
  const declared = unit.info.members.get(memberName(field)!);
  if (declared?.field?.annotation) declared.slot.seen = shared.instanceType;
  for (const name of new Set([...own.members.keys(), ...shared.members.keys()])) {
    if (own.members.has(name) && shared.members.has(name)) continue;
    (shared.members.get(name) ?? shared.discover(name)).initialised = false;
    shared.dynamic = true;
  }
}

function isRecord({ properties }: ObjectExpression): boolean {
  return properties.length > 0 && properties.every(({ value }) => value.type !== "FunctionExpression");
}
