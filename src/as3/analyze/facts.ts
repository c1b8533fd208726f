/**
 * What the whole program does. ActionScript 3's types make lowering and analysis one walk, so the program is lowered
 * twice: the first time only to gather these facts, the second time by them.
 */
import type { Binding, Node } from "../parse/ast.js";
import type { Definition, Slot, Type } from "../model/model.js";

/** A place in the order of lowering, which is the order of the source with its includes. */
export type Tick = number;

/** A list of statements, or the head and body of a `for`. */
export interface Region {
  end: Tick;
  inLoop: boolean;
  isCase: boolean;
}

export interface LocalUse {
  tick: Tick;
  isWrite: boolean;
  /** From a function expression inside, or from code that may run at any time: a declared function or a class. */
  capture?: "expression" | "declaration";
}

export interface LocalFacts {
  uses: LocalUse[];
  /** `region` is absent where `let` could not stand. */
  declarations: { binding: Binding; tick: Tick; region?: Region; hasValue: boolean }[];
}

/** Stands for the use of `this` as a value. */
export const THIS = Symbol("this");
/** Stands for what a piece of code does beyond the definitions that it names: it traces, or calls unknown code. */
export const UNKNOWN = Symbol("unknown");
export type Use = Definition | typeof THIS | typeof UNKNOWN;

export class Facts {
  /** The variables of each function, catch clause, class body and file. */
  readonly scopes = new Map<Node, Map<string, Slot>>();
  readonly locals = new Map<Slot, LocalFacts>();
  /** What the code of each member, field value and statement of a class uses. */
  readonly uses = new Map<Node, Set<Use>>();
  /** The modules that each module names. */
  readonly imports = new Map<string, Set<string>>();
  /** Every type that a value of the program has. */
  readonly types = new Set<Type>();
  /** Types whose values are given to untyped variables. */
  readonly loosened = new Set<Type>();
  /** Classes and interfaces that are needed as values. */
  readonly valued = new Set<Type>();
  /** Functions that are taken as values, and may thus be called with anything. */
  readonly escaped = new Set<Slot>();
  /** The types of the arguments of each call on an untyped receiver, by the name of the method. */
  readonly untypedCalls = new Map<string, Type[][]>();
  readonly untypedReads = new Set<string>();
  readonly untypedWrites = new Map<string, Type[]>();
  /** Classes whose members are assigned by a computed name. `ANY` stands for all. */
  readonly computedWrites = new Set<Type>();
  /** Variables of a package that another module assigns. */
  readonly assignedElsewhere = new Set<Slot>();
  /** Variables that are given a value at the edge of 32 bits. */
  readonly nearOverflow = new Set<Slot>();
  /** The functions in which `use namespace` holds for what may be XML. */
  readonly namespaceOpeners = new Set<Node>();
  /** The values of numeric constants. */
  readonly constants = new Map<Slot, number>();
  /** The runtime's definitions that the program uses. */
  readonly builtins = new Set<string>();
}
