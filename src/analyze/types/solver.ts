import type { Node } from "../../parse/ast.js";
import { getOrCreate } from "../../collections.js";
import type { Slot } from "../model.js";
import { cellOf, ELEMENTS } from "./arrays.js";
import { ANY, join, NOTHING, NUMBER, STRING, type Type, VOID } from "./type.js";

/** Widens the types of slots until nothing changes, revisiting only the nodes that read a slot which changed. */
export class Solver {
  private readonly queue = new Set<Node>();
  private readonly readers = new Map<Slot, Set<Node>>();
  private readonly links = new Map<Slot, Set<Slot>>();
  private readonly spreading: [Slot, Type][] = [];
  /** Slots that were given an untyped value. They wait, since their uses may still settle the type. */
  private readonly untyped = new Set<Slot>();
  /** The element slots of the arrays met so far. */
  readonly cells = new Set<Slot>();
  private current?: Node;

  constructor(private readonly visit: (node: Node) => void) {}

  noteRead(slot: Slot): void {
    if (slot.name === ELEMENTS) this.cells.add(slot);
    if (this.current && slot.type !== ANY) getOrCreate(this.readers, slot, () => new Set()).add(this.current);
  }

  visitNow(node: Node): void {
    this.current = node;
    this.visit(node);
    this.current = undefined;
  }

  link(from: Slot, to: Slot): void {
    if (from.type === VOID) return;
    getOrCreate(this.links, from, () => new Set()).add(to);
    this.widen(to, from.type);
  }

  flow(slot: Slot, type: Type): void {
    if (type === ANY && !slot.fixed && slot.type !== ANY) this.untyped.add(slot);
    else this.widen(slot, type);
  }

  widen(slot: Slot, type: Type): void {
    const held = slot.type;
    const joined = slot.fixed ? held : join(held, type);
    if (joined !== held) this.set(slot, joined);
    this.meet(held, type);
  }

  /** One array can be in both places, so their elements have one type. */
  meet(held: Type, given: Type): void {
    const [cell, other] = [cellOf(held), cellOf(given)];
    if (cell) this.cells.add(cell);
    if (other) this.cells.add(other);
    if (cell && other) {
      if (cell === other || this.links.get(cell)?.has(other)) return;
      this.link(cell, other);
      this.link(other, cell);
    } else if (cell && given !== NOTHING) {
      this.widen(cell, given.kind === "array" ? given.element : ANY);
    } else if (other && held.kind === "array") {
      this.widen(other, held.element);
    }
  }

  set(slot: Slot, type: Type): void {
    slot.type = type;
    for (const reader of this.readers.get(slot) ?? []) this.queue.add(reader);
    if (type === VOID || !this.links.has(slot)) return;
    // Links can form a chain longer than the stack, so only the outermost call follows them.
    if (this.spreading.push([slot, type]) > 1) return;
    for (const [from, spread] of this.spreading) for (const linked of this.links.get(from)!) this.widen(linked, spread);
    this.spreading.length = 0;
  }

  hint(slot: Slot | undefined, type: Type): void {
    // How one element is used says little of the others.
    if (slot && !slot.fixed && slot.name !== ELEMENTS) slot.hint = join(slot.hint, type);
  }

  /** The type that plays have seen in the slot, or else that all its uses agree on. */
  hinted({ hint, seen }: Slot): Type {
    if (seen !== NOTHING) return seen;
    return hint === NUMBER || hint === STRING ? hint : ANY;
  }

  solve(): void {
    do {
      for (const node of this.queue) {
        this.queue.delete(node);
        this.visitNow(node);
      }
      const waiting = [...this.untyped];
      this.untyped.clear();
      for (const slot of waiting) this.widen(slot, this.hinted(slot));
    } while (this.queue.size > 0);
  }
}
