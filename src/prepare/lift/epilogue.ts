import type { Statement } from "../../parse/ast.js";
import { addComments, commentsAround, replaceItems } from "../comments.js";
import { callIn, dottedName, isString } from "../match.js";
import type { ClassUnit, Script } from "../program.js";
import { marksTimeline } from "../timelines.js";
import { isRegistration, parentOf } from "./candidates.js";
import { setsOnlyOwnFields } from "./inheritance.js";
import type { LiftContext } from "./script-lifter.js";

/**
 * Drops the scripts that held nothing but classes. What an init script has left may move to the ends of its classes'
 * modules, where the time at which it runs makes no difference.
 */
export function dropSpentScripts(
  scripts: readonly Script[],
  unitsFrom: (script: Script) => ClassUnit[],
  context: LiftContext,
): Script[] {
  const kept: Script[] = [];
  const droppedIncludes = new Set<string | undefined>();
  for (const script of scripts) {
    const own = unitsFrom(script);
    const code = script.program.body.filter((node) => node.type !== "ImportDeclaration");
    const isFirst = kept.length === 0;
    const homes = code.map((node) =>
      own.find(({ declaration }) => declaration.id.name === movableTo(node, isFirst, context)),
    );
    const isSpent =
      script.role.kind === "init" ? homes.every(Boolean) : code.length === 0 && !marksTimeline(script.role);
    if (own.length === 0 || !isSpent) {
      kept.push(script);
      continue;
    }
    code.forEach((node, i) => (homes[i]!.epilogue ??= []).push(node));
    const imports = script.program.body.filter((node) => node.type === "ImportDeclaration");
    addComments(own[0].declaration, "leading", imports.flatMap(commentsAround));
    addComments(own.at(-1)!.declaration, "closing", script.program.trivia?.closing ?? []);
    if (script.role.kind === "include") droppedIncludes.add(script.id);
  }
  for (const { program } of droppedIncludes.size > 0 ? kept : []) {
    replaceItems(program, (item) =>
      item.type === "IncludeDirective" && droppedIncludes.has(item.script) ? [] : [item],
    );
  }
  return kept;
}

/** The class whose module can run the statement as it loads. `isFirst` says that no init script runs before. */
function movableTo(statement: Statement, isFirst: boolean, { index, chosen }: LiftContext): string | undefined {
  if (statement.type === "ExpressionStatement" && statement.expression.type === "InheritExpression") {
    const { child, instance } = statement.expression;
    const name = dottedName(child)!;
    const parent = chosen.get(parentOf(chosen.get(name)!) ?? "");
    const isSelfContained =
      parent && setsOnlyOwnFields(parent, chosen) && instance.arguments.every(({ type }) => type === "Literal");
    return isFirst && isSelfContained ? name : undefined;
  }
  const call = callIn(statement);
  const [linkage, value] = call && isRegistration(call, index) ? call.arguments : [];
  if (!isString(linkage)) return undefined;
  // Of two classes for one symbol, the later wins.
  const registrations = index.strings
    .get(linkage.value)!
    .filter((node) => isRegistration(index.parents.get(node)!, index));
  return registrations.length === 1 ? index.pathOf(value) : undefined;
}
