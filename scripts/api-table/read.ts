import { Project, ts } from "ts-morph";
import type { ApiExport, ApiTable } from "../../src/analyze/api-table.js";
import { describeMembers, supportOf, tagsOf } from "./members.js";
import { type Runtime, describeSignature, describeType, exportedName } from "./types.js";

const { SymbolFlags } = ts;

/** Describes everything that a module exports, but for type aliases. */
export function readApiTable(entryPath: string): ApiTable {
  const project = new Project({
    compilerOptions: {
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.NodeNext,
      // No public declaration mentions the DOM, whose types would double the time.
      lib: ["lib.es2023.d.ts"],
      types: [],
      strict: true,
    },
  });
  const entry = project.addSourceFileAtPath(entryPath);
  const checker = project.getTypeChecker().compilerObject;
  const exports = checker.getExportsOfModule(entry.getSymbolOrThrow().compilerSymbol).map((symbol) => {
    const declared = symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    return [declared, symbol.name] as const;
  });
  const described = exports.filter(([symbol]) => symbol.flags & (SymbolFlags.Value | SymbolFlags.Interface));
  const runtime = { checker, names: new Map(described) };
  const entries = described.map(([symbol, name]) => [name, describeExport(symbol, runtime)] as const);
  // The round trip drops the fields that are undefined.
  return JSON.parse(JSON.stringify(Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)))));
}

function describeExport(symbol: ts.Symbol, runtime: Runtime): ApiExport {
  const [linkage, includes] = [tagsOf(symbol, "linkage"), tagsOf(symbol, "include")];
  const isType = symbol.flags & (SymbolFlags.Class | SymbolFlags.Interface);
  return {
    ...(symbol.flags & SymbolFlags.Value ? describeValue(symbol, runtime) : { kind: "interface" }),
    ...(isType ? describeInstances(runtime.checker.getDeclaredTypeOfSymbol(symbol), runtime) : {}),
    flashName: tagsOf(symbol, "flash")[0],
    linkage: linkage.length > 0 ? linkage : undefined,
    includes: includes.length > 0 ? includes : undefined,
    ...supportOf(symbol),
  };
}

function describeValue(symbol: ts.Symbol, runtime: Runtime): ApiExport {
  const { checker } = runtime;
  const type = checker.getTypeOfSymbol(symbol);
  if (symbol.flags & SymbolFlags.Class) {
    const base = exportedBase(checker.getDeclaredTypeOfSymbol(symbol), runtime)?.symbol;
    const statics = describeMembers(type, base && checker.getTypeOfSymbol(base), runtime);
    return { kind: "class", statics, signature: describeSignature(type.getConstructSignatures(), runtime) };
  }
  const signature = describeSignature(type.getCallSignatures(), runtime);
  if (signature) return { kind: "function", signature };
  const typeName = describeType(type, runtime);
  const isObject = type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection);
  return {
    kind: "value",
    type: typeName === "object" ? undefined : typeName,
    dynamic: (isObject && type.getStringIndexType() !== undefined) || undefined,
    statics: isObject ? describeMembers(type, undefined, runtime) : undefined,
  };
}

function describeInstances(type: ts.Type, runtime: Runtime): Partial<ApiExport> {
  const base = exportedBase(type, runtime);
  return {
    base: base && exportedName(base, runtime),
    dynamic: type.getStringIndexType() !== undefined || undefined,
    members: describeMembers(type, base, runtime),
  };
}

/** Looks through unexported bases and mixins. A class does not count the interfaces that are merged into it. */
function exportedBase(type: ts.Type, runtime: Runtime): ts.Type | undefined {
  const wanted = type.symbol.flags & SymbolFlags.Class ? SymbolFlags.Class : SymbolFlags.Class | SymbolFlags.Interface;
  return ancestorsOf(type).find((ancestor) => exportedName(ancestor, runtime) && ancestor.symbol.flags & wanted);
}

function ancestorsOf(type: ts.Type): ts.Type[] {
  const bases = type.isIntersection() ? type.types : (((type as ts.TypeReference).target ?? type).getBaseTypes() ?? []);
  return bases.flatMap((base) => [base, ...ancestorsOf(base)]);
}
