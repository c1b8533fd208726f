import runtimeApi from "../../../generated/flash-api.json" with { type: "json" };
import type { ApiExport, ApiMember, ApiSignature, ApiTable, ApiType } from "../api-table.js";
import { getOrCreate } from "../../collections.js";
import { ClassInfo, FunctionInfo, Member, Variable } from "../model.js";
import { Presence } from "../presence.js";
import { ANY, ARRAY, BOOLEAN, FUNCTION, MIXED, NUMBER, STRING, type Type, VOID } from "../types/type.js";
import { HOST_API } from "./host-api.js";

const API = new Map(Object.entries({ ...(runtimeApi as ApiTable), ...HOST_API }));
const BY_FLASH_NAME = new Map([...API].flatMap(([name, { flashName }]) => (flashName ? [[flashName, name]] : [])));
const SIMPLE_TYPES = new Map(
  Object.entries({ any: ANY, number: NUMBER, string: STRING, boolean: BOOLEAN, void: VOID, function: FUNCTION }),
);

/** Every name that some built-in has a member by. */
export const BUILTIN_MEMBER_NAMES: ReadonlySet<string> = new Set(
  [...API.values()].flatMap((api) => Object.keys({ ...api.members, ...api.statics })),
);

/** Linkage names of the built-in components, to the exports that provide them. */
export const COMPONENTS: ReadonlyMap<string, string> = new Map(
  [...API].flatMap(([name, api]) => (api.linkage ?? []).map((linkage) => [linkage, name] as const)),
);

/** It comes from JavaScript, not from the runtime. */
export function isHostClass(info: ClassInfo): boolean {
  return info.kind === "builtin" && Object.hasOwn(HOST_API, info.name);
}

/** The Flash API as classes and functions. Each program has its own, since programs extend built-ins. */
export class Builtins {
  private readonly classes = new Map<string, ClassInfo>();
  private readonly functions = new Map<string, FunctionInfo>();
  private readonly arrays = new Map<Type, Type>([[ANY, ARRAY]]);

  get loaded(): Iterable<ClassInfo> {
    return this.classes.values();
  }

  exportNamed(name: string): ApiExport | undefined {
    return API.get(name);
  }

  /** The export that ActionScript knows by this name. */
  exportFor(flashName: string): string | undefined {
    return BY_FLASH_NAME.get(flashName);
  }

  /** Whether a package of this name holds any built-in. */
  hasPackage(name: string): boolean {
    return [...BY_FLASH_NAME.keys()].some((flashName) => flashName.startsWith(`${name}.`));
  }

  /** A class, or a singleton such as `Key`, whose members then count as statics. */
  classFor(flashName: string): ClassInfo | undefined {
    const name = BY_FLASH_NAME.get(flashName);
    const isObject = name !== undefined && API.get(name)!.kind !== "function" && !name.startsWith("_");
    return isObject ? this.class(name) : undefined;
  }

  class(name: string): ClassInfo {
    const known = this.classes.get(name);
    if (known) return known;
    const api = API.get(name)!;
    const info = new ClassInfo("builtin", name, api.flashName);
    this.classes.set(name, info);
    info.api = api;
    info.dynamic = api.dynamic ?? API.get(api.type ?? "")?.dynamic ?? false;
    if (api.base && API.has(api.base)) info.extend(this.class(api.base));
    if (api.kind === "class") info.constructorFn = this.functionOf(name, api.signature);
    const statics = api.kind === "value" ? { ...API.get(api.type ?? "")?.members, ...api.statics } : api.statics;
    for (const [key, member] of Object.entries(api.members ?? {})) this.addMember(info, key, member, false);
    for (const [key, member] of Object.entries(statics ?? {})) this.addMember(info, key, member, true);
    return info;
  }

  function(name: string): FunctionInfo | undefined {
    const api = API.get(name);
    if (api?.kind !== "function") return undefined;
    return getOrCreate(this.functions, name, () => this.functionOf(name, api.signature));
  }

  type(text: ApiType): Type {
    const simple = SIMPLE_TYPES.get(text);
    if (simple) return simple;
    if (text.includes("|")) return MIXED;
    if (text.endsWith("[]")) {
      const element = this.type(text.slice(0, -2));
      return getOrCreate(this.arrays, element, () => ({ kind: "array", element }));
    }
    return API.has(text) ? this.class(text).instanceType : MIXED;
  }

  /** Each type that a parameter or a setter takes. */
  private alternatives(text: ApiType): Type[] {
    return text.split("|").map((part) => this.type(part.trim()));
  }

  private addMember(info: ClassInfo, name: string, api: ApiMember, isStatic: boolean): void {
    const member = info.add(new Member(name, api.kind, info, isStatic));
    member.api = api;
    member.initialised = true;
    if (api.kind === "method") {
      member.fn = this.functionOf(name, api.signature);
      member.fn.member = member;
    }
    member.slot.fix(member.fn?.type ?? this.type(api.type));
    if (api.writeType || member.slot.type === MIXED) member.slot.accepts = this.alternatives(api.writeType ?? api.type);
    member.slot.presence = api.optional || api.type === "any" ? Presence.unknown : Presence.there;
  }

  private functionOf(name: string, signature: ApiSignature | undefined): FunctionInfo {
    const fn = new FunctionInfo(name, "function");
    const parameters = [...(signature?.parameters ?? [])];
    if (signature?.rest) fn.restType = this.type(parameters.pop()!.type);
    for (const parameter of parameters) {
      const variable = new Variable(parameter.name, "parameter", fn, this.type(parameter.type));
      if (variable.type === MIXED) variable.accepts = this.alternatives(parameter.type);
      fn.parameters.push(variable);
    }
    fn.takesMore = fn.restType !== undefined;
    fn.required = signature?.required ?? 0;
    fn.result.fix(this.type(signature?.returns ?? "any"));
    const mayBeMissing = signature?.optionalResult || fn.result.type === ANY || fn.result.type === VOID;
    fn.result.presence = mayBeMissing ? Presence.unknown : Presence.there;
    return fn;
  }
}
