import type {
  CallExpression,
  Expression,
  FunctionExpression,
  MethodDefinition,
  Node,
  Statement,
} from "../../parse/ast.js";
import { spanOf } from "../../parse/nodes.js";
import * as build from "../build.js";
import { addComments, commentsAround } from "../comments.js";
import { isName, isString, ownNodes } from "../match.js";
import { ancestorsOf, type Chosen } from "./choose.js";
import { common, type ClassBuilder, type Slot } from "./class-builder.js";
import type { NameIndex } from "./name-index.js";

type Kind = "get" | "set";

const PARAMETER_COUNT = { get: 0, set: 1 };

/** Makes accessors of `A.prototype.addProperty("name", getter, setter)`. */
export class AccessorLifter {
  constructor(
    private readonly index: NameIndex,
    private readonly chosen: Chosen,
  ) {}

  lift(builder: ClassBuilder, isStatic: boolean, call: CallExpression, origin: Statement): boolean {
    const [name, getter, setter] = call.arguments;
    if (call.arguments.length !== 3 || !isString(name) || !/^[A-Za-z_$][\w$]*$/.test(name.value)) return false;
    const slot = { key: build.identifier(name, name.value), static: isStatic };
    const isReadOnly = setter.type === "Literal" && setter.value === null;
    const parts: [Kind, Expression][] = isReadOnly
      ? [["get", getter]]
      : [
          ["get", getter],
          ["set", setter],
        ];
    const usable = ([kind, source]: [Kind, Expression]): boolean =>
      fits(source, kind) || !!this.methodFor(source, builder, slot);
    if (!builder.claim(slot) || !parts.every(usable)) return false;

    for (const [kind, source] of parts) {
      const method = this.methodFor(source, builder, slot);
      const replaces = method && fits(method.value, kind) && this.isUsedOnlyBy(source, method);
      const value = !method
        ? (source as FunctionExpression)
        : replaces
          ? method.value
          : this.forward(kind, method, builder);
      const accessor: MethodDefinition = {
        type: "MethodDefinition",
        kind,
        value: { ...value, trivia: undefined },
        ...common(slot, origin),
      };
      const comments = (kind === "get" ? [origin, name, source] : [source]).flatMap(commentsAround);
      if (replaces)
        builder.members[builder.members.indexOf(method)] = Object.assign(accessor, { trivia: method.trivia });
      else builder.members.push(accessor);
      addComments(accessor, "leading", isReadOnly ? [...comments, ...commentsAround(setter)] : comments);
    }
    origin.trivia = undefined;
    return true;
  }

  private methodFor(source: Expression, builder: ClassBuilder, slot: Slot): MethodDefinition | undefined {
    const path = this.index.pathOf(source);
    const member = builder.members.find((each) => each.static === slot.static && builder.pathOf(each) === path);
    if (member?.type !== "MethodDefinition" || member.kind !== "method") return undefined;
    return this.index.references(path!).filter(({ written }) => written).length <= 1 ? member : undefined;
  }

  private isUsedOnlyBy(source: Node, { key }: MethodDefinition): boolean {
    const own = this.index.pathOf(source);
    const isOfAnotherClass = (path = own): boolean =>
      path !== own && !!path?.includes(".prototype.") && this.index.references(path).some(({ written }) => written);
    const uses = this.index.named(key.name).filter(({ node, written }) => node !== source && !written);
    return (
      !this.index.strings.has(key.name) &&
      !this.index.isInClassFile(key.name) &&
      uses.every(({ node }) => isOfAnotherClass(this.index.pathOf(node)))
    );
  }

  /** Flash keeps the function itself, so an override of the method must not reach the accessor. */
  private forward(kind: Kind, method: MethodDefinition, builder: ClassBuilder): FunctionExpression {
    const { key, value } = method;
    const parameters = kind === "set" ? [build.identifier(key, value.params[0]?.name ?? "value")] : [];
    const args = parameters.map((parameter) => ({ ...parameter }));
    const call = this.mayBeOverridden(method, builder)
      ? build.call(build.path(key, `${builder.pathOf(method)}.call`), [build.self(key), ...args])
      : build.call(build.member(build.self(key), key.name), args);
    const result: Statement = { type: "ReturnStatement", ...spanOf(key), argument: call };
    return build.func(key, parameters, [kind === "get" ? result : build.statement(call)]);
  }

  private mayBeOverridden({ key }: MethodDefinition, { candidate }: ClassBuilder): boolean {
    return (
      this.index.isInClassFile(key.name) ||
      this.index.named(key.name).some(({ node, written }) => {
        const owner = this.chosen.get(this.index.pathOf(node)?.replace(/(?:\.prototype)?\.[^.]+$/, "") ?? "");
        return written && (!owner || ancestorsOf(owner, this.chosen).includes(candidate));
      })
    );
  }
}

function fits(source: Expression, kind: Kind): boolean {
  if (source.type !== "FunctionExpression" || source.id || source.params.length !== PARAMETER_COUNT[kind]) return false;
  const nodes = ownNodes(source.body);
  const returnsValue = nodes.some((node) => node.type === "ReturnStatement" && node.argument);
  return returnsValue === (kind === "get") && !nodes.some((node) => isName(node, "arguments"));
}
