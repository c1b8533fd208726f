/** A variable that is only ever asked for members is guarded once, where it gets its value. */
import { BUILTIN_MEMBER_NAMES, isHostClass } from "../../analyze/classes/builtins.js";
import { FunctionInfo, Variable } from "../../analyze/model.js";
import { MISSING } from "../../analyze/presence.js";
import { isCallee, isNullish, isReceiver, isWritten, memberName, variableOf, walkOwn } from "../../analyze/syntax.js";
import { RUNTIME_METHODS } from "../../analyze/types/runtime-methods.js";
import type { Call } from "../../analyze/types/typing.js";
import { append } from "../../collections.js";
import type {
  AssignmentExpression,
  Expression,
  Identifier,
  Node,
  Statement,
  VariableDeclarator,
} from "../../parse/ast.js";
import { walk } from "../../parse/walk.js";
import { Context } from "../context.js";
import { argumentsMustRun } from "../expressions/arguments.js";
import { mayBeMissing } from "../expressions/expression.js";
import { losesGuard } from "./held-paths.js";

/** It must come to at least this many guards fewer. */
const FEWEST_SAVED = 2;

export interface FilledVariable {
  variable: Variable;
  /** For a parameter: the statement from which on it is filled. */
  before?: Statement;
  /** The assigned values that may be missing. */
  values: Expression[];
  reads: Identifier[];
}

/** `unguarded` are the receivers that nothing else has relieved of their guards. */
export function planFilledVariables(fn: FunctionInfo, unguarded: ReadonlySet<Node>, cx: Context): FilledVariable[] {
  const mentions = new Map<Variable, Identifier[]>();
  const note = (node: Node): void => {
    const ref = node.type === "Identifier" ? node.ref : undefined;
    if (ref?.kind === "scoped") for (const place of [...ref.candidates, ref.fallback]) walk(place, note);
    if (ref?.kind === "local" && !ref.variable.captured) append(mentions, ref.variable, node as Identifier);
  };
  walkOwn(fn.node!.body, note);
  return [...mentions].flatMap(([variable, names]) => {
    const saved = (reads: Identifier[]): number =>
      reads.filter((read) => unguarded.has(read) && !isCallee(read.parent!) && losesGuard(read)).length;
    const filled = saved(names) > FEWEST_SAVED ? fill(variable, names, cx) : undefined;
    return filled && saved(filled.reads) - filled.values.length - (filled.before ? 1 : 0) >= FEWEST_SAVED ? filled : [];
  });
}

function fill(variable: Variable, names: Identifier[], cx: Context): FilledVariable | undefined {
  const { body } = variable.owner.node!.body;
  const indexOf = (node: Node): number =>
    node.parent === variable.owner.node!.body ? body.indexOf(node as Statement) : indexOf(node.parent!);
  const lastObstacle = names.findLast((name) => wouldTell(name, cx));
  const isParameter = variable.kind === "parameter";
  if (!isParameter && (variable.kind !== "var" || lastObstacle)) return undefined;
  const rest = lastObstacle ? names.filter((name) => indexOf(name) > indexOf(lastObstacle)) : names;
  const reads = rest.filter((name) => !isWritten(name) && mayBeMissing(name));
  const assigned = rest.filter(isWritten).map(({ parent }) => (parent as AssignmentExpression).right);
  if (isParameter) {
    const before = body[rest.length > 0 ? indexOf(rest[0]) : -1];
    return { variable, before, values: assigned.filter(mayBeMissing), reads };
  }
  const declarators: VariableDeclarator[] = [];
  walkOwn(variable.owner.node!.body, (node) => {
    if (node.type === "VariableDeclarator" && variableOf(node.id) === variable) declarators.push(node);
  });
  const isConstant = declarators.every(({ id }) => cx.locals(variable.owner).declaredAt.get(id) === "const");
  const mayBeUnassigned = !isConstant && reads.some(({ presence }) => presence!.level === MISSING);
  if (mayBeUnassigned || declarators.some(({ parent }) => parent!.parent!.type === "ForInStatement")) return undefined;
  const values = [...assigned, ...declarators.flatMap(({ init }) => init ?? [])];
  return { variable, values: values.filter(mayBeMissing), reads };
}

/** Whether this mention could tell the stand-in from a missing value, or gives a value that cannot be wrapped. */
function wouldTell(name: Identifier, cx: Context): boolean {
  const parent = name.parent!;
  if (isWritten(name)) {
    const isPlain = parent.type === "AssignmentExpression" && parent.operator === "=" && !isNullish(parent.right);
    return !isPlain || parent.parent!.type !== "ExpressionStatement";
  }
  if (parent.type === "Identifier" || parent.parent!.type === "Identifier") return true;
  if (!mayBeMissing(name) || parent.type === "ForInStatement") return false;
  if (parent.type !== "MemberExpression" || !isReceiver(name)) return true;
  const key = memberName(parent);
  if (!isCallee(parent)) return key?.startsWith("__") === true && !cx.analysis.typing.memberOf(parent);
  // The helpers for built-in methods take the receiver as a value.
  const site = parent.parent as Call;
  const found = cx.analysis.typing.memberOf(parent);
  const mayBeOfHost = found ? isHostClass(found.owner) : key === undefined || BUILTIN_MEMBER_NAMES.has(key);
  return mayBeOfHost || RUNTIME_METHODS.has(key!) || argumentsMustRun(site, cx) || Reflect.get(site, "isAction");
}
