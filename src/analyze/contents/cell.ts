/** A node in the graph of what may be where at run time, whatever the types say. */
import type { Expression } from "../../parse/ast.js";
import type { ClassInfo, FunctionInfo } from "../model.js";

/** The kinds of value, as bits. Whether a value can be missing is the matter of `flow`. */
export const Kind = {
  number: 1,
  boolean: 2,
  text: 4,
  /** Text that a `for..in` gave, and so the name of a member as it is spelled. */
  key: 8,
  array: 16,
  function: 32,
  /** A function that uses `this`. It is always a `function` as well. */
  method: 64,
  class: 128,
  object: 256,
  /** It came a way that cannot be followed, such as `eval` of any text, so it may be anything. */
  unseen: 512,
} as const;

export const STRINGS: number = Kind.text | Kind.key;
export const PRIMITIVES: number = Kind.number | Kind.boolean | STRINGS;
const CONTAINERS = Kind.array | Kind.object;

/** Past this many, classes give way to a base that they share, which keeps the work linear. */
const MOST_CLASSES = 12;
const LONGEST_SEARCH = 150;

/** Cells that may hold the same container, and so have the same elements. */
interface Group {
  parent?: Group;
  elements?: Cell;
}

/** Steps wait here, since a chain of cells can be longer than the stack. */
const pending: (() => void)[] = [];

function schedule(step: () => void): void {
  if (pending.push(step) > 1) return;
  try {
    for (const next of pending) next();
  } finally {
    pending.length = 0;
  }
}

export class Cell {
  /** Each object is of one of these classes or of an heir. */
  classes: readonly ClassInfo[] = [];
  /** It may also hold objects of classes that are not known, or of too many with nothing in common. */
  hasOtherClasses = false;
  private sources?: Cell[];
  private targets?: Cell[];
  private watchers?: (() => void)[];
  private group?: Group;

  constructor(
    public kinds = 0,
    /** What made its value: text, an object literal or a function. */
    readonly origin?: Expression | FunctionInfo,
  ) {}

  static ofInstances(info: ClassInfo, origin?: Expression): Cell {
    const cell = new Cell(info.isA("Array") ? Kind.array | Kind.object : Kind.object, origin);
    cell.classes = [info];
    return cell;
  }

  static ofAnyObject(): Cell {
    return Object.assign(new Cell(Kind.object), { hasOtherClasses: true });
  }

  static joining(cells: Cell[]): Cell {
    return cells.length === 1 ? cells[0] : cells.reduce((joined, cell) => joined.admit(cell), new Cell());
  }

  has(kinds: number): boolean {
    return (this.kinds & kinds) !== 0;
  }

  /** It may be any object or class. */
  get isVague(): boolean {
    return this.kinds === 0 || this.has(Kind.unseen | Kind.class) || this.hasOtherClasses;
  }

  /** What its values hold under computed keys. */
  get elements(): Cell {
    return (this.root.elements ??= new Cell());
  }

  admit(source: Cell): this {
    if (source === this) return this;
    // Most have one of each, and pushing to an empty array reserves room for seventeen.
    if (this.sources) this.sources.push(source);
    else this.sources = [source];
    if (source.targets) source.targets.push(this);
    else source.targets = [this];
    if (source.kinds !== 0) schedule(() => this.take(source));
    return this;
  }

  /** Runs `watcher` now, and whenever the cell has gained something. */
  watch(watcher: () => void): void {
    (this.watchers ??= []).push(watcher);
    if (this.kinds !== 0) watcher();
  }

  /**
   * What made its values of these kinds. A `null` stands for those that are not known. With `seen`, which it adds
   * to, the search has no limit but leaves out those cells.
   */
  origins(kinds: number, seen?: Set<Cell>): (Expression | FunctionInfo | null)[] {
    const visited = seen ?? new Set<Cell>();
    const found = new Set<Expression | FunctionInfo | null>();
    for (const stack: Cell[] = [this]; stack.length > 0;) {
      const cell = stack.pop()!;
      if (!cell.has(kinds) || visited.has(cell)) continue;
      if (visited.add(cell).size > LONGEST_SEARCH && !seen) return [...found.add(null)];
      if (cell.origin || !cell.sources) found.add(cell.origin ?? null);
      else for (const source of cell.sources) stack.push(source);
    }
    return [...found];
  }

  private get root(): Group {
    let group = (this.group ??= {});
    for (; group.parent; group = group.parent) group.parent = group.parent.parent ?? group.parent;
    return group;
  }

  private take(source: Cell): void {
    const { kinds, classes, hasOtherClasses } = this;
    this.kinds |= source.kinds;
    this.hasOtherClasses ||= source.hasOtherClasses;
    if (!this.hasOtherClasses && source.classes !== classes) this.takeClasses(source.classes);
    if (source.has(CONTAINERS)) this.shareElements(source);
    if (this.kinds === kinds && this.classes === classes && this.hasOtherClasses === hasOtherClasses) return;
    schedule(() => {
      for (const target of this.targets ?? []) target.take(this);
      for (const watcher of this.watchers ?? []) watcher();
    });
  }

  private takeClasses(offered: readonly ClassInfo[]): void {
    if (this.classes.length === 0 && offered.length > 0) return void (this.classes = offered);
    const added = offered.filter((info) => !this.classes.some((known) => info.isA(known)));
    if (added.length === 0) return;
    const all = [...this.classes, ...added];
    if (all.length <= MOST_CLASSES) return void (this.classes = all);
    const parents = all[0].lineage().flatMap((base) => [base, ...base.interfaces]);
    const shared = parents.find((parent) => all.every((info) => info.isA(parent)));
    if (shared) this.classes = [shared];
    else this.hasOtherClasses = true;
  }

  private shareElements(other: Cell): void {
    const [own, theirs] = [this.root, other.root];
    if (own === theirs) return;
    own.parent = theirs;
    if (own.elements && theirs.elements) own.elements.admit(theirs.elements.admit(own.elements));
    theirs.elements ??= own.elements;
  }
}
