/** Finds the writes to blame where a `for..in` meets keys in an order that JavaScript would not have kept. */
import { getOrCreate } from "../collections.js";
import type { Probe } from "./probes.js";

const isLiteral = (object: object): boolean => {
  const prototype: unknown = Object.getPrototypeOf(object);
  return prototype !== null && Object.getPrototypeOf(prototype) === null && !Object.hasOwn(object, "constructor");
};

export class KeyOrders {
  private readonly writers = new WeakMap<object, Set<Probe>>();
  /** The objects that the code marks with `dictionary`, with the names that they were written with. */
  private readonly dictionaries = new WeakMap<object, string[]>();
  /** Flash fills the holes of an array whose elements it moves. */
  private readonly hadHoles = new WeakSet<object>();

  constructor(private readonly probes: readonly Probe[]) {}

  dictionary(object: object): object {
    this.dictionaries.set(object, Object.keys(object));
    return object;
  }

  /** Runs a write, or a method that moves an array's elements, in Flash's way. */
  change(id: number, exact: (...operands: unknown[]) => unknown, object: unknown, ...rest: unknown[]): unknown {
    const probe = this.probes[id];
    if (typeof object === "object" && object !== null && (Array.isArray(object) || isLiteral(object))) {
      const [key] = rest;
      const isWrite = probe.node.type === "AssignmentExpression";
      const isNew = (typeof key === "string" || typeof key === "number") && !Object.hasOwn(object, key);
      if (isWrite ? isNew : Array.isArray(object)) getOrCreate(this.writers, object, () => new Set<Probe>()).add(probe);
      if (!isWrite && Array.isArray(object) && object.includes(undefined)) this.hadHoles.add(object);
    }
    return exact(object, ...rest);
  }

  visit(object: object, keys: (object: object) => string[]): string[] {
    const visited = keys(object);
    const writers = this.writers.get(object);
    if (!writers) return visited;
    const shown = new Set(visited);
    const plain = this.plainOrder(object).filter((name) => shown.has(name));
    // Inherited names come first.
    const own = visited.slice(visited.length - plain.length);
    const differs = this.hadHoles.has(object) || plain.some((name, index) => name !== own[index]);
    if (differs) for (const writer of writers) writer.differed = true;
    return visited;
  }

  private plainOrder(object: object): string[] {
    const names = Object.keys(object);
    if (Array.isArray(object)) return names.reverse();
    const written = new Set(this.dictionaries.get(object) ?? names);
    return [...names.filter((name) => !written.has(name)).reverse(), ...names.filter((name) => written.has(name))];
  }
}
