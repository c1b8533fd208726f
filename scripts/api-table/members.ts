import { ts } from "ts-morph";
import type { ApiMember, ApiSupport } from "../../src/analyze/api-table.js";
import { type Runtime, canBeMissing, describeSignature, describeType } from "./types.js";

const { ModifierFlags, SymbolFlags } = ts;

/** The text of each JSDoc tag of this name, on one line. */
export function tagsOf(symbol: ts.Symbol, name: string): string[] {
  const tags = (symbol.declarations ?? []).flatMap((declaration) => ts.getJSDocTags(declaration));
  const texts = tags.filter((tag) => tag.tagName.text === name).map((tag) => ts.getTextOfJSDocComment(tag.comment));
  return [...new Set(texts.map((text) => (text ?? "").replace(/\s+/g, " ").trim()))];
}

export function supportOf(symbol: ts.Symbol): ApiSupport {
  return { partial: tagsOf(symbol, "partial")[0], unavailable: tagsOf(symbol, "unavailable")[0] };
}

/** The public members of a type, without those that it inherits unchanged from `base`. */
export function describeMembers(type: ts.Type, base: ts.Type | undefined, runtime: Runtime): Record<string, ApiMember> {
  const isInherited = (symbol: ts.Symbol): boolean =>
    symbol.declarations !== undefined && base?.getProperty(symbol.name)?.declarations?.[0] === symbol.declarations[0];
  const own = type.getProperties().filter((symbol) => isPublic(symbol) && !isInherited(symbol));
  return Object.fromEntries(own.map((symbol) => [symbol.name, describeMember(symbol, runtime)]));
}

function hasModifier(symbol: ts.Symbol, flags: ts.ModifierFlags): boolean {
  return symbol.declarations?.some((declaration) => ts.getCombinedModifierFlags(declaration) & flags) ?? false;
}

function isPublic(symbol: ts.Symbol): boolean {
  const isNamedBySymbol = /^(__@|#)/.test(symbol.name);
  const isInternal = hasModifier(symbol, ModifierFlags.Private) || tagsOf(symbol, "internal").length > 0;
  return !isNamedBySymbol && !isInternal && !(symbol.flags & SymbolFlags.Prototype);
}

function describeMember(symbol: ts.Symbol, runtime: Runtime): ApiMember {
  const declared = runtime.checker.getTypeOfSymbol(symbol);
  const type = describeType(declared, runtime);
  const setter = symbol.declarations?.find(ts.isSetAccessorDeclaration);
  const writeType = setter && describeType(runtime.checker.getTypeAtLocation(setter.parameters[0]), runtime);
  const isAccessor = (symbol.flags & SymbolFlags.Accessor) !== 0;
  // A read-only property has a setter that does nothing, since strict code would throw without one.
  const ignoresWrites = isAccessor && (!setter || setter.body?.statements.length === 0);
  const signature = describeSignature(declared.getNonNullableType().getCallSignatures(), runtime);
  return {
    kind: isAccessor ? "accessor" : signature ? "method" : "field",
    type,
    optional: canBeMissing(declared) || undefined,
    readonly: ignoresWrites || hasModifier(symbol, ModifierFlags.Readonly) || undefined,
    writeType: writeType === type ? undefined : writeType,
    signature,
    ...supportOf(symbol),
  };
}
