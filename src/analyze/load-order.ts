/** Lets classes that import each other load in any order. */
import type { FieldDefinition, Node } from "../parse/ast.js";
import type { Calls } from "./calls.js";
import { camelCase, freeName } from "../collections.js";
import { postOrder, stronglyConnected } from "../graphs.js";
import type { ClassInfo, FunctionInfo } from "./model.js";
import { classOf, isConstant, walkOwn } from "./syntax.js";

/** Classes that import each other and whose initialisers have to wait until all of them are there. */
export interface Cycle {
  name: string;
  /** In the order in which they are initialised. */
  classes: ClassInfo[];
}

export class LoadOrder {
  readonly cycles: Cycle[] = [];
  private readonly groups = new Map<ClassInfo, Set<ClassInfo>>();
  private readonly cyclesByClass = new Map<ClassInfo, Cycle>();
  private readonly waiting = new Set<FieldDefinition>();

  constructor(
    classes: ClassInfo[],
    private readonly calls: Calls,
  ) {
    for (const group of entangledGroups(classes)) {
      for (const info of group) this.groups.set(info, group);
      if (group.size > 1) this.plan(group);
    }
  }

  /** Whether `other` may still be loading when `info` loads. */
  areEntangled(info: ClassInfo, other: ClassInfo): boolean {
    return info !== other && (this.groups.get(info)?.has(other) ?? false);
  }

  cycleOf(info: ClassInfo): Cycle | undefined {
    return this.cyclesByClass.get(info);
  }

  mustWait(field: FieldDefinition): boolean {
    return this.waiting.has(field);
  }

  private plan(group: Set<ClassInfo>): void {
    const needs = new Map<ClassInfo, Set<ClassInfo>>();
    for (const info of group) {
      const { fieldValues, epilogue } = info.unit!;
      const needed = new Set(epilogue ? this.reachedBy(epilogue.node!.body, group) : []);
      for (const [field, { right }] of fieldValues) {
        for (const other of this.reachedBy(right, group)) needed.add(other);
        needed.delete(info);
        // Initialisers keep their order, so all after one that waits wait too.
        if (needed.size > 0 && !isConstant(right)) this.waiting.add(field);
      }
      needs.set(info, needed);
    }
    const first = [...group].find((info) => needs.get(info)!.size > 0);
    if (!first) return;
    const classes = postOrder(group, (info) =>
      [...info.lineage().reverse(), ...needs.get(info)!].filter((other) => group.has(other) && !other.isA(info)),
    );
    const name = freeName(`${camelCase(first.name)}Cycle`, (taken) =>
      this.cycles.some((cycle) => cycle.name === taken),
    );
    const cycle = { name, classes };
    this.cycles.push(cycle);
    for (const info of classes) this.cyclesByClass.set(info, cycle);
  }

  /** The classes of the group that running this code may touch. */
  private reachedBy(code: Node, group: Set<ClassInfo>): Set<ClassInfo> {
    const reached = new Set<ClassInfo>();
    const followed = new Set<FunctionInfo>();
    const pending = [code];
    for (const root of pending) {
      if (root.type === "FunctionExpression") continue;
      walkOwn(root, (node) => {
        for (const info of classOf(node)?.lineage() ?? []) {
          if (group.has(info) && (info === classOf(node) || node.parent!.type === "NewExpression")) reached.add(info);
        }
        if (node.type !== "CallExpression" && node.type !== "NewExpression") return;
        for (const fn of this.calls.of(node).targets) {
          if (!fn.node || followed.has(fn) || !group.has(fn.unit!.info!)) continue;
          followed.add(fn);
          pending.push(fn.node.body);
        }
      });
    }
    return reached;
  }
}

/** The classes that import each other at run time. Each group keeps the order of `classes`. */
function entangledGroups(classes: ClassInfo[]): Set<ClassInfo>[] {
  const position = new Map(classes.map((info, i) => [info, i]));
  const groups = stronglyConnected(classes, (info) => [...info.unit!.uses].filter((other) => position.has(other)));
  return groups.map((group) => new Set(group.sort((a, b) => position.get(a)! - position.get(b)!)));
}
