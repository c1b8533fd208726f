/** The variables of functions, and what else a frame declares at its top. */
import { getOrCreate } from "../../collections.js";
import { declaration, declarator, id, thisValue, type TsNode } from "../../emit/tree.js";
import type { LocalFacts } from "../analyze/facts.js";
import { ANY, ARRAY, FUNCTION, NAMESPACE } from "../model/builtins.js";
import { safeName } from "../model/keys.js";
import { slotsOf } from "../model/members.js";
import type { Slot, Type } from "../model/model.js";
import type { Binding, Node, Statement } from "../parse/ast.js";
import { isDeclaration, walkOwnCode } from "../parse/walk.js";
import type { Context, Frame } from "./context.js";

export function variableOf(binding: Binding, cx: Context): Slot {
  const { name, annotation, isRest } = binding;
  const type = isRest ? ARRAY : cx.typeOf(annotation);
  return { kind: "variable", name, key: localKey(name, cx), type, access: "public", binding };
}

/** A variable must not hide the class, through which its statics are reached. */
const localKey = (name: string, cx: Context): string => (name === cx.owner?.key ? `${name}_` : safeName(name));

/** Everything that code declares, however deep in its blocks. Both passes get the same slots. */
export function variablesOf(node: Node, params: Binding[], body: Statement[], cx: Context): Map<string, Slot> {
  return getOrCreate(cx.facts.scopes, node, () => {
    const variables = new Map(params.map((param) => [param.name, variableOf(param, cx)]));
    const isDefinition = (one: Node): boolean =>
      node.type === "Program" && [...cx.file.definitions.values()].some(({ declaration }) => declaration === one);
    walkOwnCode(body, (one) => {
      if (!isDeclaration(one) || one.type === "ClassDeclaration" || isDefinition(one)) return;
      for (const slot of slotsOf(one, {}, one.type === "FunctionDeclaration" ? FUNCTION : NAMESPACE)) {
        if (slot.binding) slot.type = cx.typeOf(slot.binding.annotation);
        if (one.type === "FunctionDeclaration") slot.signature = cx.program.signatureOf(one, cx.file);
        if (!variables.has(slot.name)) variables.set(slot.name, { ...slot, key: localKey(slot.name, cx) });
      }
    });
    return variables;
  });
}

export function localFacts(slot: Slot, { facts }: Context): LocalFacts {
  return getOrCreate(facts.locals, slot, () => ({ uses: [], declarations: [] }));
}

/** Lowers code in a frame of its own. */
export function inFrame<Result>(
  facts: Pick<Frame, "self" | "variables"> & Partial<Frame>,
  cx: Context,
  lower: (frame: Frame) => Result,
): Result {
  const parent: Frame | undefined = cx.frame;
  const frame: Frame = {
    parent,
    result: ANY,
    prologue: [],
    aliases: new Map(),
    loopDepth: 0,
    namespaces: [],
    pinned: [],
    tested: new Map(),
    ...facts,
  };
  return cx.within({ frame, scope: { parent: cx.scope, variables: frame.variables, frame } }, () => lower(frame));
}

/** A constant at the top of a frame, declared when it is first asked for. */
export function aliasIn(frame: Frame, purpose: string, make: () => TsNode, cx: Context, type?: string): TsNode {
  const declare = (): string => {
    const name = cx.freeName(purpose);
    frame.prologue.push(declaration("const", [declarator(name, type, make())]));
    return name;
  };
  return id(getOrCreate(frame.aliases, purpose, declare));
}

export function temporary(type: Type, cx: Context): TsNode {
  const name = cx.freshName("temp");
  cx.frame.prologue.push(declaration("let", [declarator(name, cx.typeText(type), null)]));
  return id(name);
}

/** The frame of the method that this code is in, unless that is static. */
export function instanceFrame(cx: Context): Frame | undefined {
  return cx.frames.find(({ self }) => self === "instance");
}

/** The object whose members a bare name means. A nested `function` has another `this`. */
export function instance(cx: Context): TsNode {
  const method = instanceFrame(cx)!;
  return cx.frames.find(({ self }) => self !== "arrow") === method
    ? thisValue()
    : aliasIn(method, "self", thisValue, cx);
}
