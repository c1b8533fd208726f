/** Which names the program uses only for the main timeline's variables and children. */
import { getOrCreate } from "../../collections.js";
import type { Node } from "../../parse/ast.js";
import { walk } from "../../parse/walk.js";
import { namesOn } from "../../prepare/program.js";
import { dottedName, memberName, stringValue } from "../syntax.js";
import type { World } from "../world.js";

const namesOffRoot = new WeakMap<World, Set<string | undefined>>();

const isRoot = (node: Node): boolean =>
  /^(_root|_level0|\/)$/.test(dottedName(node)?.join(".") ?? stringValue(node) ?? "");

/** No code and no stage gives another object a member of this name, or asks one for it. */
export function isOnlyOnRoot(name: string, world: World): boolean {
  return !world.survey.declaredMembers.has(name) && !getOrCreate(namesOffRoot, world, () => gather(world)).has(name);
}

function gather({ units, timelines }: World): Set<string | undefined> {
  const symbols = timelines.stage?.filter(({ ref }) => ref !== "root") ?? [];
  const names = new Set<string | undefined>(symbols.flatMap(namesOn));
  const noteAll = (node: Node): void => {
    const id = node.type === "VariableDeclarator" || node.type === "FunctionDeclaration" ? node.id : node;
    if (id.type === "Identifier") names.add(id.name);
  };
  const visit = (node: Node): void => {
    if (node.type === "MemberExpression" && !isRoot(node.object)) names.add(memberName(node));
    if (node.type === "TellTargetStatement" && !isRoot(node.target)) walk(node.body, noteAll);
    const path = node.type === "SlashPath" ? node.path : stringValue(node);
    for (const step of path?.replace(/^(_root[.:/]|\/:?)[^.:/]*/, "").split(/[.:/]/) ?? []) names.add(step);
  };
  for (const { script, info } of units) walk(script?.program ?? info!.declaration!, visit);
  return names;
}
