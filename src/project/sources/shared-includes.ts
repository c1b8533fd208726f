import { basename, extname } from "node:path";
import type { ImportDeclaration, IncludeDirective, Node, Statement } from "../../parse/ast.js";
import { isFunction } from "../../parse/nodes.js";
import { someNode } from "../../parse/walk.js";
import { commentsAround, removeComments } from "../../prepare/comments.js";
import { chainIn } from "../../prepare/lift/assignments.js";
import { lastName, memberName, ownNodes } from "../../prepare/match.js";
import { timelinesOf, uniqueTimelines } from "../../prepare/timelines.js";
import type { Script } from "../../prepare/program.js";
import type { Inclusion } from "./includes.js";

interface Use {
  inclusion: Inclusion;
  host: Script;
  index: number;
}

/**
 * Moves the code of a file that several scripts include into one script of its own, which they call. Returns those
 * scripts; the others are changed in place.
 */
export function shareIncludes(scripts: readonly Script[], inclusions: readonly Inclusion[]): Script[] {
  const shared: Script[] = [];
  const bySource = new Map<Inclusion["source"], Inclusion[]>();
  for (const each of inclusions) bySource.set(each.source, [...(bySource.get(each.source) ?? []), each]);
  const hosts = new Map(scripts.flatMap((script) => script.program.body.map((node) => [node, script] as const)));

  // A file comes before those that it includes, which are then counted once for it.
  for (const [source, group] of [...bySource].reverse()) {
    const uses = group.flatMap((inclusion) => locate(inclusion, hosts) ?? []);
    if (new Set(uses.map(({ host }) => host)).size < 2 || !uses.every(keepsMeaning)) continue;
    const imports = uses.flatMap(({ host }) => host.program.body.filter(isImport));
    const script: Script = {
      id: `includes/${basename(source.path, extname(source.path))}`,
      role: { kind: "include", timelines: uniqueTimelines(uses.flatMap(({ host }) => timelinesOf(host.role))) },
      program: { ...source.parsed.program!, body: [] },
    };
    while (shared.some(({ id }) => id === script.id)) script.id += "_";
    for (const use of uses.toSorted((a, b) => b.index - a.index)) callInstead(use, script.id, hosts);
    const code = uses[0].inclusion.statements.filter((node) => !isImport(node));
    script.program.body = [
      ...new Map(imports.map((node) => [node.name, { ...node, trivia: undefined }])).values(),
      ...code,
    ];
    for (const node of code) hosts.set(node, script);
    shared.push(script);
  }
  return shared;
}

const isImport = (node: Statement): node is ImportDeclaration => node.type === "ImportDeclaration";

function locate(inclusion: Inclusion, hosts: Map<Statement, Script>): Use | undefined {
  const { statements } = inclusion;
  const host = hosts.get(statements[0]);
  if (!host) return undefined;
  const index = host.program.body.indexOf(statements[0]);
  return statements.every((node, i) => host.program.body[index + i] === node) ? { inclusion, host, index } : undefined;
}

function callInstead({ inclusion, host, index }: Use, script: string, hosts: Map<Statement, Script>): void {
  const { directive, statements } = inclusion;
  const call: IncludeDirective = { ...directive, script };
  // The directive's comments went to the first included statement, and belong to the includer.
  removeComments(statements[0], commentsAround(directive));
  host.program.body.splice(index, statements.length, ...statements.filter(isImport), call);
  for (const node of statements) hosts.delete(node);
  dropClosingComments(inclusion, host);
}

/** The comments that end the included file went to whatever follows it in the includer. */
function dropClosingComments({ source }: Inclusion, { program }: Script): void {
  const closing = source.parsed.program!.trivia?.closing ?? [];
  if (closing.length > 0) for (const node of [program, ...program.body]) removeComments(node, closing);
}

function keepsMeaning({ inclusion: { statements }, host, index }: Use): boolean {
  const before = host.program.body.slice(0, index);
  const after = host.program.body.slice(index + statements.length);
  const leavesIncluder = statements.flatMap(ownNodes).some(({ type }) => type === "ReturnStatement");
  return !leavesIncluder && !usesPrototypeAlias(statements, before) && !needsHoisting(statements, before, after);
}

/** Methods for the includer's class, written on an alias such as `p`, must stay beside that class to join it. */
function usesPrototypeAlias(included: readonly Statement[], before: readonly Statement[]): boolean {
  const aliasesIn = (statements: readonly Statement[]): string[] =>
    statements.flatMap((statement) => {
      const { targets = [], value } = chainIn(statement) ?? {};
      const isPrototype = [...targets, value].some((node) => memberName(node) === "prototype");
      return isPrototype ? targets.flatMap((target) => (target.type === "Identifier" ? target.name : [])) : [];
    });
  const own = aliasesIn(included);
  const borrowed = aliasesIn(before).filter((name) => !own.includes(name));
  return included.flatMap(ownNodes).some((node) => node.type === "Identifier" && borrowed.includes(node.name));
}

/** Included functions exist from the top of the includer. After a call they would exist only from the directive on. */
function needsHoisting(
  included: readonly Statement[],
  before: readonly Statement[],
  after: readonly Statement[],
): boolean {
  const nameOf = (node: Node): string | undefined =>
    lastName(node.type === "FunctionDeclaration" ? node.id : node)?.toLowerCase();
  const declared = new Set(included.filter(isFunction).map(nameOf));
  const isDeclared = (node: Node): boolean => declared.has(nameOf(node));
  const hostFunctions = [...before, ...after].filter(isFunction);
  if (hostFunctions.some(isDeclared)) return true;
  const runsBefore = before.some((node) => !isFunction(node) && !isImport(node));
  return runsBefore && [...before, ...hostFunctions].some((root) => someNode(root, isDeclared));
}
