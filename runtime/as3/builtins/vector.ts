import { getOrCreate } from "../collections.js";
import { int, toNumber, toText, uint } from "../convert.js";
import { flashError } from "../errors.js";
import { isNumberKey, Keyed } from "../keyed.js";
import { cannotCreate, notFound } from "../refusals.js";
import { type Class, className, declareClass, traitsOf } from "../traits.js";
import { coerce } from "../types.js";
import { arrayMethods, localeText, visit } from "./array-methods.js";
import { sort } from "./sort.js";

const BASIC: Class[] = [int, uint, Number];

/** `Vector.<T>`: a dense list whose items are coerced to one type. */
export class Vector<T = any> extends Keyed {
  fixed: boolean;
  private readonly $type: Class | null;
  private readonly $items: T[] = [];

  /** `type` is null for `*`. */
  constructor(type: Class | null, length: number = 0, fixed: boolean = false) {
    super();
    this.$type = type;
    this.fixed = false;
    this.length = length;
    this.fixed = Boolean(fixed);
  }

  /** `Vector.<T>(source)` and `new <T>[...]`. */
  static from<T = any>(type: Class | null, source: any): Vector<T> {
    if (source instanceof Vector && source.$type === type) return source;
    const items = source instanceof Vector ? source.$items : source;
    if (Object(items) !== items)
      throw flashError(
        "TypeError",
        1034,
        `Type Coercion failed: cannot convert ${toText(source)} to ${vectorName(type)}.`,
      );
    return new Vector<T>(type).$with(Array.from(items as T[], (item) => coerce(item, type) as T));
  }

  /** The class of this vector, as `vectorOf` gives it. */
  get $class(): Class {
    return vectorOf(this.$type);
  }

  get length(): uint {
    return this.$items.length;
  }

  set length(value: uint) {
    const [items, wanted] = [this.$resizable, uint(value)];
    const blank = (BASIC.includes(this.$type!) ? 0 : this.$type ? null : undefined) as T;
    while (items.length < wanted) items.push(blank);
    items.length = wanted;
  }

  private get $resizable(): T[] {
    if (this.fixed) throw flashError("RangeError", 1126, "Cannot change the length of a fixed Vector.");
    return this.$items;
  }

  private $with(items: T[]): Vector<T> {
    return Object.assign(new Vector<T>(this.$type), { $items: items });
  }

  private $coerce(items: unknown[]): T[] {
    return items.map((item) => coerce(item, this.$type) as T);
  }

  private $sought(item: unknown): unknown {
    return BASIC.includes(this.$type!) ? coerce(item, this.$type) : item;
  }

  private $refuse(key: unknown, missing: typeof notFound): never {
    const index = toNumber(key);
    if (!Number.isInteger(index)) missing(toText(key), vectorName(this.$type).replace("::", "."));
    throw flashError("RangeError", 1125, `The index ${index} is out of range ${this.length}.`);
  }

  answersFor(key: unknown): boolean {
    return isNumberKey(key);
  }

  get(index: number): T {
    return this.has(index) ? this.$items[+index] : this.$refuse(index, notFound);
  }

  set(index: number, value: T): T {
    const items = this.$items;
    if (!(+index < items.length + (this.fixed ? 0 : 1)) || index >>> 0 !== +index) this.$refuse(index, cannotCreate);
    items[+index] = coerce(value, this.$type) as T;
    return value;
  }

  has(index: number): boolean {
    return index >>> 0 === +index && index < this.$items.length;
  }

  delete(_index: number): boolean {
    return true;
  }

  keys(): Iterable<number> {
    return this.$items.keys();
  }

  [Symbol.iterator](): Iterator<T> {
    return this.$items[Symbol.iterator]();
  }

  concat(...others: any[]): Vector<T> {
    const lists = others.map(
      (other) => (other instanceof Vector ? other : (coerce(other, this.$class) as Vector)).$items,
    );
    return this.$with(this.$items.concat(...lists.map((items) => this.$coerce(items))));
  }

  every(test: Function, self: any = null): boolean {
    return !visit(this.$items, this, test, self, (result) => result !== true);
  }

  some(test: Function, self: any = null): boolean {
    return visit(this.$items, this, test, self, (result) => result === true);
  }

  forEach(callback: Function, self: any = null): void {
    visit(this.$items, this, callback, self, () => false);
  }

  filter(test: Function, self: any = null): Vector<T> {
    const kept: T[] = [];
    visit(this.$items, this, test, self, (result, item) => void (result === true && kept.push(item as T)));
    return this.$with(kept);
  }

  map(callback: Function, self: any = null): Vector<T> {
    const results: unknown[] = [];
    visit(this.$items, this, callback, self, (result) => void results.push(result));
    return this.$with(this.$coerce(results));
  }

  indexOf(item: T, from: number = 0): int {
    return arrayMethods.indexOf(this.$items, this.$sought(item), from) as int;
  }

  lastIndexOf(item: T, from: number = int.MAX_VALUE): int {
    return arrayMethods.lastIndexOf(this.$items, this.$sought(item), from) as int;
  }

  insertAt(index: number, item: T): void {
    this.$resizable.splice(index, 0, ...this.$coerce([item]));
  }

  removeAt(index: number): T {
    const at = int(index) < 0 ? Math.max(int(index) + this.length, 0) : int(index);
    return at < this.$resizable.length ? this.$items.splice(at, 1)[0] : this.$refuse(index, notFound);
  }

  join(separator: string = ","): string {
    return this.$items.map(toText).join(toText(separator));
  }

  pop(): T {
    return this.$resizable.length > 0 ? this.$items.pop()! : this.$nothing;
  }

  shift(): T {
    return this.$resizable.length > 0 ? this.$items.shift()! : this.$nothing;
  }

  private get $nothing(): T {
    return (BASIC.includes(this.$type!) ? 0 : undefined) as T;
  }

  push(...items: T[]): uint {
    return this.$resizable.push(...this.$coerce(items));
  }

  unshift(...items: T[]): uint {
    return this.$resizable.unshift(...this.$coerce(items));
  }

  reverse(): Vector<T> {
    this.$items.reverse();
    return this;
  }

  slice(start: number = 0, end: number = int.MAX_VALUE): Vector<T> {
    return this.$with(this.$items.slice(start, end));
  }

  sort(behaviour: any): Vector<T> {
    sort(this.$items, behaviour);
    return this;
  }

  splice(start: number, count: number = uint.MAX_VALUE, ...items: T[]): Vector<T> {
    const keepsLength = this.$items.slice(start).slice(0, uint(count)).length === items.length;
    return this.$with((keepsLength ? this.$items : this.$resizable).splice(start, uint(count), ...this.$coerce(items)));
  }

  override toString(): string {
    return this.join();
  }

  override toLocaleString(): string {
    return localeText(this.$items);
  }

  static {
    declareClass(this, "__AS3__.vec::Vector");
  }
}

const vectorName = (type: Class | null): string =>
  `__AS3__.vec::Vector.<${type ? (traitsOf(type)?.name ?? className(type)) : "*"}>`;

export interface VectorClass extends Function {
  prototype: Vector;
  new (length?: number, fixed?: boolean): Vector;
  /** The type of its items. */
  element: Class | null;
}

const vectorClasses = /* @__PURE__ */ new Map<Class | null, VectorClass>();

/** `Vector.<T>` as a value. Any vector but one of numbers also counts as one of `*`. */
export function vectorOf(type: Class | null): VectorClass {
  return getOrCreate(vectorClasses, type, () => {
    const admits = (other: Class | null): boolean => other === type || (type === null && !BASIC.includes(other!));
    class Typed {
      static element = type;
      constructor(length?: number, fixed?: boolean) {
        return new Vector(type, length, fixed);
      }
      static [Symbol.hasInstance](value: unknown): boolean {
        return value instanceof Vector && admits((value.$class as VectorClass).element);
      }
    }
    Object.setPrototypeOf(Typed.prototype, Vector.prototype);
    declareClass(Typed, vectorName(type));
    return Typed as never;
  });
}
