import { getOrCreate } from "../../collections.js";
import {
  ANY,
  BYTE_ARRAY,
  DICTIONARY,
  isNumeric,
  isPrimitive,
  NUMBER,
  PROXY,
  VECTOR,
  XML,
  XML_LIST,
} from "../model/builtins.js";
import type { Slot, Type } from "../model/model.js";
import type { As3Program } from "../model/program.js";
import type { Node } from "../parse/ast.js";
import { isFunction } from "../parse/walk.js";
import type { Facts } from "./facts.js";
import { familiesBuiltInTwoSteps, needsLazyStatics, rootOf } from "./initialisation.js";

const REFLECTION = ["getQualifiedClassName", "getQualifiedSuperclassName", "getDefinitionByName", "describeType"];

/** Whether a variable of a primitive type can take a value of another as it is. */
export const holds = (type: Type, given: Type): boolean => type === given || (type === NUMBER && isNumeric(given));

/** Directly or not. Going by names takes in overrides and constructors. */
function namesUsedFrom(starts: Set<Node>, { uses }: Facts): Set<string> {
  const namesIn = (node: Node): string[] =>
    [...(uses.get(node) ?? [])].flatMap((use) => (typeof use === "symbol" ? [] : use.name));
  const functions = new Map<string | undefined, Node[]>();
  for (const node of uses.keys()) if (isFunction(node)) getOrCreate(functions, node.name, () => []).push(node);
  const names = new Set([...starts].flatMap(namesIn));
  for (const name of names) for (const next of functions.get(name)?.flatMap(namesIn) ?? []) names.add(next);
  return names;
}

/** The decisions that follow from the facts. With `--exact`, whatever could be so is taken to be so. */
export class Plan {
  readonly exact: boolean;
  /** An untyped value may be XML. */
  readonly hasXml: boolean;
  /** An untyped value may answer for its named members itself, as XML and a Proxy do. */
  readonly hasOwnNames: boolean;
  /** The same for `value[key]`. */
  readonly hasOwnKeys: boolean;
  /** An untyped value may answer for its methods itself. */
  readonly hasOwnCalls: boolean;
  readonly usesReflection: boolean;
  private readonly methodNames: Set<string>;
  private readonly primitiveFields: Slot[];
  private readonly twoStepRoots: Set<Type>;
  private readonly calledByOpeners: Set<string>;
  private readonly reachable = new Map<string, Set<string>>();

  constructor(
    program: As3Program,
    private readonly facts: Facts,
  ) {
    const { exact } = program.options;
    const has = (types: Set<Type>, ...bases: Type[]): boolean =>
      exact || [...types].some((type) => bases.some((base) => type.is(base)));
    this.exact = exact;
    this.hasXml = has(facts.types, XML, XML_LIST);
    this.hasOwnCalls = has(facts.types, PROXY) || has(facts.loosened, DICTIONARY);
    this.hasOwnNames = this.hasXml || this.hasOwnCalls;
    this.hasOwnKeys = this.hasOwnNames || has(facts.types, DICTIONARY, VECTOR, BYTE_ARRAY);
    this.usesReflection = exact || REFLECTION.some((name) => facts.builtins.has(name));
    const slots = [...new Set([...program.classes, ...facts.types])].flatMap((type) => type.slots);
    this.methodNames = new Set(slots.filter(({ kind }) => kind === "function").map(({ name }) => name));
    this.primitiveFields = slots.filter((slot) => slot.file && slot.kind === "variable" && isPrimitive(slot.type));
    this.twoStepRoots = familiesBuiltInTwoSteps(program.classes, facts, exact);
    this.calledByOpeners = namesUsedFrom(facts.namespaceOpeners, facts);
  }

  /** A function of this name may run while its caller has namespaces open, which must not hold in it. */
  mayInheritNamespaces(name: string | undefined): boolean {
    return this.exact ? this.facts.namespaceOpeners.size > 0 : name !== undefined && this.calledByOpeners.has(name);
  }

  /** Reading this member of an untyped value may take a method, which must then be bound. */
  mayBeMethod(name: string): boolean {
    return this.methodNames.has(name);
  }

  /** Assigning this to an untyped value's member may reach a typed field. No name stands for a computed one. */
  mayCoerce(name: string | undefined, given: Type): boolean {
    return this.primitiveFields.some(
      (slot) =>
        (name === undefined ? slot.access === "public" : slot.name === name) &&
        !slot.isConst &&
        !holds(slot.type, given),
    );
  }

  /** Untyped code may give this field or setter a value of another type. */
  isWrittenUntyped({ name, kind, type, owner, access, isConst }: Slot): boolean {
    if (this.exact || (access === "public" && this.facts.builtins.has("describeType") && kind === "variable"))
      return true;
    if (isConst || !isPrimitive(type)) return false;
    const isComputed = [...this.facts.computedWrites].some((one) =>
      one === ANY ? access === "public" : one.is(owner!) || owner!.is(one),
    );
    return isComputed || (this.facts.untypedWrites.get(name) ?? []).some((given) => !holds(type, given));
  }

  /** Untyped code may call this function with another type of value for the parameter. */
  isCalledUntyped(slot: Slot, index: number): boolean {
    const { escaped, untypedCalls, untypedReads } = this.facts;
    const relatives = [...escaped].filter(({ name, owner }) => name === slot.name && owner && slot.owner?.is(owner));
    if (escaped.has(slot) || relatives.length > 0) return true;
    if (!slot.owner) return false;
    if (untypedReads.has(slot.name) || (this.exact && slot.access !== "private")) return true;
    const isOdd = (given: Type[]): boolean =>
      index < given.length && !holds(slot.signature!.params[index], given[index]);
    return (untypedCalls.get(slot.name) ?? []).some((given) => this.exact || isOdd(given));
  }

  /** An interface is only a type unless something tests for it. */
  isValue(type: Type): boolean {
    return (
      !type.isMissing && (this.usesReflection || [...this.facts.valued].some((one) => one.isInterface && type.is(one)))
    );
  }

  isBuiltInTwoSteps(type: Type): boolean {
    return this.twoStepRoots.has(rootOf(type));
  }

  hasLazyStatics(type: Type): boolean {
    return needsLazyStatics(type, this.facts, (module) => this.leadsTo(module, type.file!.id));
  }

  /** Whether loading one module loads the other. */
  leadsTo(from: string, to: string): boolean {
    const reached = getOrCreate(this.reachable, from, () => {
      const found = new Set([from]);
      for (const module of found) for (const next of this.facts.imports.get(module) ?? []) found.add(next);
      return found;
    });
    return reached.has(to);
  }
}
