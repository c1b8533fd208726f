/** How each class's constructor can be written without changing what it does. */
import type { Node } from "../../parse/ast.js";
import type { ClassInfo } from "../model.js";
import { isSuperCall, someOwn, walkOwn } from "../syntax.js";
import type { World } from "../world.js";

/**
 * `native`: `super(…)` stands where JavaScript allows it. `hoisted`: the base constructor does nothing that code could
 * notice, so `super()` goes first. `detached`: the base constructor runs late, never or twice, by `runConstructor`.
 */
export type SuperStyle = "native" | "hoisted" | "detached";

export class Construction {
  private readonly styles = new Map<ClassInfo, SuperStyle>();

  constructor(world: World) {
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
