/** How each class's constructor and field initialisers can be written without changing what they do. */
import type { FieldDefinition, Node } from "../../parse/ast.js";
import type { ClassInfo } from "../model.js";
import { isConstant, isReceiver, isSuperCall, someOwn, walkOwn } from "../syntax.js";
import type { Typing } from "../types/typing.js";
import type { Usage } from "../usage.js";
import type { World } from "../world.js";

/**
 * `native`: `super(…)` stands where JavaScript allows it. `hoisted`: the base constructor does nothing that code could
 * notice, so `super()` goes first. `detached`: the base constructor runs late, never or twice, by `runConstructor`.
 */
export type SuperStyle = "native" | "hoisted" | "detached";

export class Construction {
  private readonly styles = new Map<ClassInfo, SuperStyle>();

  constructor(
    private readonly world: World,
    private readonly typing: Typing,
    private readonly usage: Usage,
  ) {
    for (const { info } of world.classes.units) {
      if (info!.kind !== "class") continue;
      const style = chooseStyle(info!);
      this.styles.set(info!, style);
      if (style === "detached") for (const ancestor of info!.base!.lineage()) ancestor.adopts = true;
    }
  }

  superStyle(info: ClassInfo): SuperStyle {
    return this.styles.get(info)!;
  }

  /** Flash puts a field's first value on the prototype. It may go on each instance only where nothing can tell. */
  isShared(info: ClassInfo, field: FieldDefinition): boolean {
    const { name } = field.key;
    const member = info.members.get(name);
    const root = info.lineage().at(-1)!;
    const isConstructedLate = root.kind === "external" || info.isA("MovieClip") || root.adopts;
    if (member?.field !== field || !isConstant(info.unit!.fieldValues.get(field)!.right)) return true;
    if (info.prototypal || isConstructedLate || info.enumerated || member.overridden) return true;
    const isRedefined = info
      .descendants()
      .some((heir) => heir.declaration?.body.some((other) => "key" in other && other.key.name === name));
    if (isRedefined || this.world.survey.deletedNames.has(name) || this.usage.prototypeNames.has(name)) return true;
    return (info.base?.lineage() ?? []).some((ancestor) => this.mayTouch(ancestor, name));
  }

  /** Whether the constructor could get at a subclass's field. */
  private mayTouch({ constructorFn }: ClassInfo, name: string): boolean {
    if (!constructorFn?.node) return false;
    return someOwn(constructorFn.node.body, (node) => {
      if (node.type !== "ThisExpression") return false;
      const member =
        node.parent!.type === "MemberExpression" && isReceiver(node) ? this.typing.memberOf(node.parent!) : undefined;
      return member?.kind !== "field" || member.name === name || member.slot.type.kind === "function";
    });
  }
}

function chooseStyle(info: ClassInfo): SuperStyle {
  const { body } = info.constructorFn!.node!;
  const superCalls: Node[] = [];
  walkOwn(body, (node) => void (isSuperCall(node) && superCalls.push(node)));
  const index = body.body.findIndex(
    (statement) => statement.type === "ExpressionStatement" && statement.expression === superCalls[0],
  );
  const needsThis = (root: Node): boolean =>
    someOwn(
      root,
      (node) =>
        node.type === "ThisExpression" ||
        node.type === "ReturnStatement" ||
        (node.type === "Super" && node.parent !== superCalls[0]),
    );
  if (!info.base) return "hoisted";
  if (superCalls.length === 1 && index >= 0 && !body.body.slice(0, index + 1).some(needsThis)) return "native";
  const passesArguments = superCalls.some((call) => isSuperCall(call) && call.arguments.length > 0);
  return info.base.lineage().every((ancestor) => isInert(ancestor, passesArguments)) ? "hoisted" : "detached";
}

function isInert({ kind, constructorFn }: ClassInfo, passesArguments: boolean): boolean {
  if (kind !== "class") return kind === "builtin" && !passesArguments && constructorFn?.required === 0;
  return (
    constructorFn!.node!.body.body.every(
      (statement) =>
        statement.type === "ExpressionStatement" &&
        isSuperCall(statement.expression) &&
        statement.expression.arguments.length === 0,
    ) && constructorFn!.required === 0
  );
}
