import { basename, extname } from "node:path";
import type { IncludeDirective, Statement } from "../../parse/ast.js";
import { cloneTree, someNode, walk } from "../../parse/walk.js";
import { isFunction } from "../../prepare/match.js";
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
      program: { ...source.parsed.program!, trivia: undefined, body: [] },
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

const isImport = (node: Statement) => node.type === "ImportDeclaration";

function locate(inclusion: Inclusion, hosts: Map<Statement, Script>): Use | undefined {
  const { statements } = inclusion;
  const host = hosts.get(statements[0]);
  if (!host) return undefined;
  const index = host.program.body.indexOf(statements[0]);
  return statements.every((node, i) => host.program.body[index + i] === node) ? { inclusion, host, index } : undefined;
}

function callInstead({ inclusion, host, index }: Use, script: string, hosts: Map<Statement, Script>): void {
  const { directive, statements } = inclusion;
  const call: IncludeDirective = { ...cloneTree(directive), script };
  // The directive's comments went to the first included statement, and belong to the includer.
  const own = new Set([...(directive.trivia?.leading ?? []), ...(directive.trivia?.trailing ?? [])]);
  const { trivia } = statements[0];
  statements[0].trivia = { ...trivia, leading: trivia?.leading?.filter((comment) => !own.has(comment)) };
  host.program.body.splice(index, statements.length, ...statements.filter(isImport), call);
  for (const node of statements) hosts.delete(node);
}

/** Included functions are hoisted to the top of the includer, and a call at the directive's place would undo that. */
function keepsMeaning({ inclusion: { statements }, host, index }: Use): boolean {
  if (statements.some(leavesScript) || extendsOthers(statements)) return false;
  const declared = functionNames(statements);
  if (declared.size === 0) return true;
  const before = host.program.body.slice(0, index);
  const rest = [...before, ...host.program.body.slice(index + statements.length)];
  if ([...functionNames(rest)].some((name) => declared.has(name))) return false;
  const mentionsOne = (root: Statement): boolean =>
    someNode(root, (node) => {
      const name = node.type === "MemberExpression" ? node.property : node;
      return name.type === "Identifier" && declared.has(name.name.toLowerCase());
    });
  return (
    before.every((node) => node.type === "FunctionDeclaration" || isImport(node)) ||
    !rest.filter((node, i) => i < index || node.type === "FunctionDeclaration").some(mentionsOne)
  );
}

function leavesScript(statement: Statement): boolean {
  let found = false;
  walk(statement, (node) => !(found ||= node.type === "ReturnStatement") && !isFunction(node));
  return found;
}

/** Methods for the includer's class, written on an alias such as `p`, must stay beside that class to join it. */
function extendsOthers(statements: readonly Statement[]): boolean {
  const mentioned = new Set<string>();
  return statements.some((statement) => {
    if (statement.type === "FunctionDeclaration") mentioned.add(statement.id.name);
    if (statement.type === "VariableDeclaration") for (const { id } of statement.declarations) mentioned.add(id.name);
    if (statement.type !== "ExpressionStatement" || statement.expression.type !== "AssignmentExpression") return false;
    const { left, right } = statement.expression;
    if (left.type === "Identifier") mentioned.add(left.name);
    if (left.type !== "MemberExpression" || left.object.type !== "Identifier" || !isFunction(right)) return false;
    return /^(?:p|o|proto\w*)$/i.test(left.object.name) && !mentioned.has(left.object.name);
  });
}

function functionNames(statements: readonly Statement[]): Set<string> {
  return new Set(statements.flatMap((node) => (node.type === "FunctionDeclaration" ? node.id.name.toLowerCase() : [])));
}
