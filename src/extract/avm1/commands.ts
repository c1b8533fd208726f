/** The actions that drive a timeline or the player, as the functions that they were compiled from. */
import type { Instruction } from "./instructions.js";
import { Op } from "./opcodes.js";
import { inOrder } from "./operators.js";
import type { Stack } from "./stack.js";
import { action, binary, isLiteral, literal, textOf, type Expression } from "./tree.js";

const PLAIN: Partial<Record<Op, [name: string, arity: number]>> = {
  [Op.NextFrame]: ["nextFrame", 0],
  [Op.PrevFrame]: ["prevFrame", 0],
  [Op.Play]: ["play", 0],
  [Op.Stop]: ["stop", 0],
  [Op.ToggleQuality]: ["toggleHighQuality", 0],
  [Op.StopSounds]: ["stopAllSounds", 0],
  [Op.EndDrag]: ["stopDrag", 0],
  [Op.Trace]: ["trace", 1],
  [Op.Call]: ["call", 1],
  [Op.RemoveSprite]: ["removeMovieClip", 1],
  [Op.SetProperty]: ["setProperty", 3],
};

const URL_FLAGS = { method: 0x03, targetIsClip: 0x40, loadsVariables: 0x80 };
/** What the compiler adds to the depth of a duplicate. */
const DEPTH_OFFSET = 16384;

/** `thenPlays` where a `Play` action is part of the command. */
export function command(instruction: Instruction, stack: Stack, thenPlays: boolean): Expression | undefined {
  const { op, number = 0, strings = [], sceneBias } = instruction;
  const [name, arity] = PLAIN[op] ?? [];
  if (name) return action(name, ...inOrder(stack, arity!));
  const go = (frame: Expression, plays: unknown): Expression => action(plays ? "gotoAndPlay" : "gotoAndStop", frame);
  switch (op) {
    case Op.GotoFrame:
      return go(literal(number + 1), thenPlays);
    case Op.GotoLabel:
      return go(literal(strings[0]), thenPlays);
    case Op.GotoFrame2:
      return go(sceneBias ? inScene(stack.hold(stack.pop()), sceneBias) : stack.pop(), number & 1);
    case Op.GetUrl:
      return getUrl(strings.map(literal), 0);
    case Op.GetUrl2:
      return getUrl(inOrder(stack, 2), number);
    case Op.StartDrag:
      return startDrag(stack);
    case Op.CloneSprite: {
      const [source, copy, depth] = inOrder(stack, 3);
      return action(
        "duplicateMovieClip",
        source,
        copy,
        withoutOffset(depth) ?? binary("-", depth, literal(DEPTH_OFFSET)),
      );
    }
    default:
      return undefined;
  }
}

/** A frame's number counts from the start of its scene, and a label does not. */
function inScene(frame: Expression, bias: number): Expression {
  if (frame.kind === "literal") return Number(frame.value) > 0 ? literal(Number(frame.value) + bias) : frame;
  const test = binary("==", { kind: "unary", operator: "typeof", parts: [frame] }, literal("number"));
  return { kind: "conditional", parts: [test, binary("+", frame, literal(bias)), frame] };
}

function withoutOffset(depth: Expression): Expression | undefined {
  // `prepare` takes the offset off any number that is large enough to have it.
  if (depth.kind === "literal")
    return Number(depth.value) >= 2 * DEPTH_OFFSET ? depth : literal(Number(depth.value) - DEPTH_OFFSET);
  if (depth.kind !== "binary" || depth.operator !== "+") return undefined;
  const offset = depth.parts.findIndex((part) => isLiteral(part, DEPTH_OFFSET));
  return offset < 0 ? undefined : depth.parts[1 - offset];
}

function startDrag(stack: Stack): Expression {
  const flag = stack.values.at(-3);
  const isConstrained = flag !== undefined && (flag.kind !== "literal" || Number(flag.value) !== 0);
  const operands = inOrder(stack, isConstrained ? 7 : 3);
  const [, lock, target] = operands.splice(-3);
  return action("startDrag", target, lock.kind === "literal" ? literal(Number(lock.value) !== 0) : lock, ...operands);
}

/** What follows a prefix, in a string or in a string that is joined to a value. */
function after(prefix: string, node: Expression): Expression | undefined {
  const text = textOf(node);
  if (text?.toLowerCase().startsWith(prefix)) return literal(text.slice(prefix.length));
  const isJoin = node.kind === "binary" && node.operator === "add";
  return isJoin && textOf(node.parts[0])?.toLowerCase() === prefix ? node.parts[1] : undefined;
}

function levelIn(target: Expression): Expression | undefined {
  const level = after("_level", target);
  const text = textOf(level);
  if (text === undefined) return level;
  return /^\d+$/.test(text) ? literal(Number(text)) : undefined;
}

function getUrl([url, target]: Expression[], flags: number): Expression {
  const method = [[], [literal("GET")], [literal("POST")], []][flags & URL_FLAGS.method];
  const level = levelIn(target);
  const aimed = (name: string, before: Expression[], rest: Expression[]): Expression =>
    action(level ? `${name}Num` : name, ...before, level ?? target, ...rest);

  const request = after("fscommand:", url);
  if (request) return action("fscommand", request, ...(isLiteral(target, "") ? [] : [target]));
  const printing = /^print(asbitmap)?:(?:#(\w+))?$/i.exec(textOf(url) ?? "");
  if (printing) return aimed(printing[1] ? "printAsBitmap" : "print", [], [literal(printing[2] ?? "bmovie")]);
  if (flags & URL_FLAGS.loadsVariables) return aimed("loadVariables", [url], method);
  if (level || flags & URL_FLAGS.targetIsClip) {
    return isLiteral(url, "") ? aimed("unloadMovie", [], []) : aimed("loadMovie", [url], method);
  }
  return action("getURL", url, ...(isLiteral(target, "") && method.length === 0 ? [] : [target]), ...method);
}
