import type { Expression } from "../parse/ast.js";
import { append } from "../collections.js";
import type { FunctionInfo, Unit } from "./model.js";
import { lastName, runtimeNameOf, variableOf, propertyName } from "./syntax.js";
import { NOTHING } from "./types/type.js";
import type { Call, Typing } from "./types/typing.js";

export interface Invocation {
  /** The program's own functions that may run. */
  targets: readonly FunctionInfo[];
  args: readonly Expression[];
  /** Nothing else can run. */
  complete: boolean;
}

/** Which functions a call may reach: by type where that is known, and otherwise by name. */
export class Calls {
  private readonly byName = new Map<string, FunctionInfo[]>();

  constructor(private readonly typing: Typing) {}

  add(units: Unit[]): void {
    for (const unit of units) {
      for (const fn of unit.functions) {
        const name = fn.kind === "method" ? fn.name : storedName(fn);
        if (name) append(this.byName, name, fn);
      }
    }
  }

  /** The functions that are stored in a member of this name, on any object. */
  named(name: string | undefined): readonly FunctionInfo[] {
    return (name === undefined ? undefined : this.byName.get(name)) ?? [];
  }

  get names(): Iterable<string> {
    return this.byName.keys();
  }

  of(node: Call): Invocation {
    const args = node.arguments;
    const [first] = args;
    if (first?.type === "FunctionExpression" && first.fn!.kind === "arrow" && runtimeNameOf(node.callee)) {
      return { targets: [first.fn!], args: args.slice(2), complete: false };
    }
    const fn = this.typing.calleeOf(node);
    if (fn) {
      const overriders =
        node.callee.type === "MemberExpression" && node.callee.object.type === "Super" ? [] : fn.overriders;
      return { targets: fn.unit ? [fn, ...overriders] : overriders, args, complete: fn.unit !== undefined };
    }
    const isMember =
      node.callee.type === "MemberExpression" ||
      (node.callee.type === "Identifier" && node.callee.ref?.kind === "scoped");
    const isSettled = isMember && this.typing.typeOf(node.callee) !== NOTHING;
    return { targets: isSettled ? this.named(lastName(node.callee)) : [], args, complete: false };
  }
}

function storedName({ node, kind, parent }: FunctionInfo): string | undefined {
  if (kind !== "function") return undefined;
  if (node!.type === "FunctionDeclaration") return parent!.kind === "script" ? node!.id.name : undefined;
  const holder = node!.parent;
  if (holder?.type === "Property") return propertyName(holder);
  return holder?.type === "AssignmentExpression" && !variableOf(holder.left) ? lastName(holder.left) : undefined;
}
