/** Lets classes that import each other load in any order. */
import type { FieldDefinition, Node } from "../parse/ast.js";
import type { Calls } from "./calls.js";
import { camelCase, freeName } from "../collections.js";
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
  private readonly waiting = new Set<FieldDefinition>();

  constructor(
    classes: ClassInfo[],
    private readonly calls: Calls,
  ) {
    for (const group of stronglyConnected(classes)) {
      for (const info of group) this.groups.set(info, group);
      if (group.size > 1) this.plan(group);
    }
  }

  /** Whether `other` may still be loading when `info` loads. */
  areEntangled(info: ClassInfo, other: ClassInfo): boolean {
    return info !== other && (this.groups.get(info)?.has(other) ?? false);
  }

  cycleOf(info: ClassInfo): Cycle | undefined {
    return this.cycles.find((cycle) => cycle.classes.includes(info));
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
    const ordered = new Set<ClassInfo>();
    const started = new Set<ClassInfo>();
    const add = (info: ClassInfo): void => {
      if (!group.has(info) || started.has(info)) return;
      started.add(info);
      for (const other of [...info.lineage().reverse(), ...needs.get(info)!]) if (!other.isA(info)) add(other);
      ordered.add(info);
    };
    for (const info of group) add(info);
    const name = freeName(`${camelCase(first.name)}Cycle`, (taken) =>
      this.cycles.some((cycle) => cycle.name === taken),
    );
    this.cycles.push({ name, classes: [...ordered] });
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

/** Tarjan's algorithm over the run-time imports. Each group keeps the order of `classes`. */
function stronglyConnected(classes: ClassInfo[]): Set<ClassInfo>[] {
  const groups: Set<ClassInfo>[] = [];
  const position = new Map(classes.map((info, i) => [info, i]));
  const lowest = new Map<ClassInfo, number>();
  const stack: ClassInfo[] = [];
  const visit = (info: ClassInfo): number => {
    const known = lowest.get(info);
    if (known !== undefined) return known;
    const depth = stack.push(info) - 1;
    lowest.set(info, depth);
    const low = Math.min(depth, ...[...info.unit!.uses].filter((other) => position.has(other)).map(visit));
    lowest.set(info, low);
    if (low < depth) return low;
    const group = stack.splice(depth).sort((a, b) => position.get(a)! - position.get(b)!);
    for (const member of group) lowest.set(member, Infinity);
    groups.push(new Set(group));
    return Infinity;
  };
  classes.forEach(visit);
  return groups;
}
