/** The global functions that act on a timeline, as methods of the clip that they mean. */
import { sceneIgnored } from "../../diagnostics/conversion.js";
import type { CallExpression, Expression, Identifier } from "../../parse/ast.js";
import { assignment, call, literal, member, reference, runtimeCall } from "../bound.js";
import { CLIP_PROPERTIES, clipPropertyFor } from "../clip-properties.js";
import { lastName, stringValue } from "../syntax.js";
import { bindAll, bindExpression } from "./expressions.js";
import { markLabel } from "./frame-labels.js";
import { isClassMember } from "./names.js";
import { bindClipTarget, bindSet, bindVariablePath } from "./paths.js";
import { findVariable, type Scope } from "./scope.js";

type Action = (node: CallExpression, scope: Scope) => Expression | undefined;

const LOWEST_DEPTH = -16384;

function property(node: CallExpression, scope: Scope): Expression {
  const [target, which] = node.arguments;
  const clip = bindClipTarget(target, node, scope);
  const name =
    which.type === "Literal" ? (CLIP_PROPERTIES[Number(which.value)] ?? stringValue(which)) : lastName(which);
  return member(node, clip, clipPropertyFor(name) ?? bindExpression(which, scope));
}

function actionOn(clip: Expression, method: string, args: Expression[], at: CallExpression): Expression {
  return Object.assign(call(at, member(at, clip, method), args), { isAction: true });
}

/** An action whose argument at `index` is the clip to call the method on. */
function aimed(method: string, index: number): Action {
  return (node, scope) => {
    const target = node.arguments[index];
    if (!target) return undefined;
    const rest = bindAll(node.arguments.toSpliced(index, 1), scope);
    return actionOn(bindClipTarget(target, node, scope), method, rest, node);
  };
}

/** The compiler adds an offset to the depth. With a clip the sum is no number, and the copy goes below everything. */
function duplicate(node: CallExpression, scope: Scope): Expression | undefined {
  if (node.arguments.length !== 3) return undefined;
  const [target, name, depth] = node.arguments;
  const isClip = depth.type === "Identifier" && /^_(root|parent|level\d+)$/.test(depth.name);
  const rest = [bindExpression(name, scope), isClip ? literal(depth, LOWEST_DEPTH) : bindExpression(depth, scope)];
  return actionOn(bindClipTarget(target, node, scope), "duplicateMovieClip", rest, node);
}

/** Like `aimed`, but the target may also be a level, which need not exist yet. */
function loading(method: string, index: number): Action {
  return (node, scope) => {
    const target = node.arguments[index];
    const text = target && (stringValue(target) ?? (target.type === "Identifier" ? target.name : undefined));
    const level =
      target?.type === "Literal" && typeof target.value === "number"
        ? target.value
        : /^_level(\d+)$/.exec(text ?? "")?.[1];
    if (level === undefined) return aimed(method, index)(node, scope);
    return runtimeCall(
      node,
      `${method}Num`,
      ...bindAll(node.arguments.with(index, literal(target, Number(level))), scope),
    );
  };
}

/** An action that moves the playhead and takes `count` arguments, after a scene if it takes any. */
function playing(method: string, count: number): Action {
  return (node, scope) => {
    const hasScene = count > 0 && node.arguments.length === count + 1;
    if (hasScene) scope.world.report(sceneIgnored(node.arguments[0]));
    // Inside `with` the compiler makes a call of it, which the object may answer.
    else if (node.arguments.length !== count || scope.frames.some((frame) => "object" in frame)) return undefined;
    const frames = bindAll(node.arguments.slice(Number(hasScene)), scope);
    return actionOn(
      scope.timeline(node),
      method,
      frames.map((frame) => markLabel(method, frame, scope)),
      node,
    );
  };
}

const ACTIONS = new Map<string, Action>(
  Object.entries<Action>({
    eval: (node, scope) =>
      node.arguments[0]
        ? bindVariablePath(node.arguments[0], scope)
        : reference(node, "undefined", { kind: "constant" }),
    set: (node, scope) =>
      node.arguments.length === 2
        ? bindSet(node, node.arguments[0], bindExpression(node.arguments[1], scope), scope)
        : undefined,
    getProperty: (node, scope) => (node.arguments.length === 2 ? property(node, scope) : undefined),
    setProperty: (node, scope) =>
      node.arguments.length === 3
        ? assignment(node, property(node, scope), bindExpression(node.arguments[2], scope))
        : undefined,
    call: (node, scope) =>
      node.arguments.length === 1
        ? runtimeCall(node, "callFrame", scope.timeline(node), ...bindAll(node.arguments, scope))
        : undefined,
    duplicateMovieClip: duplicate,
    removeMovieClip: aimed("removeMovieClip", 0),
    startDrag: aimed("startDrag", 0),
    unloadMovie: loading("unloadMovie", 0),
    loadMovie: loading("loadMovie", 1),
    loadVariables: loading("loadVariables", 1),
    gotoAndPlay: playing("gotoAndPlay", 1),
    gotoAndStop: playing("gotoAndStop", 1),
    play: playing("play", 0),
    stop: playing("stop", 0),
    nextFrame: playing("nextFrame", 0),
    prevFrame: playing("prevFrame", 0),
  }),
);

export function bindAction(node: CallExpression, scope: Scope): Expression | undefined {
  if (node.callee.type !== "Identifier") return undefined;
  const { name } = node.callee;
  const action = ACTIONS.get(name);
  return action && !isClassMember(name, scope) && !isOwnFunction(node.callee, scope) ? action(node, scope) : undefined;
}

/** The compiler makes an instruction of `stop()` whatever else is called `stop`, but not of `Stop()`, nor of `call(x)`. */
function isOwnFunction({ name, sourceFile, start }: Identifier, scope: Scope): boolean {
  if (/^(play|stop|(next|prev)Frame|gotoAnd\w+)$/.test(name) && sourceFile.text.startsWith(name, start)) return false;
  return findVariable(name, scope) !== undefined || scope.declaredFunctions?.has(name) === true;
}
