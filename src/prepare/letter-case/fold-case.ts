import type { Report } from "../../diagnostics/diagnostic.js";
import { reliesOnCase, reliesOnDefault } from "../../diagnostics/prepare.js";
import type { Node } from "../../parse/ast.js";
import { become, self, spanOf } from "../build.js";
import type { SourceProgram } from "../program.js";
import { findOccurrences, type Occurrence } from "./occurrences.js";
import { Spellings } from "./spellings.js";

const LITERALS = new Map([
  ["true", true],
  ["false", false],
  ["null", null],
]);

/** The compiler turned these into instructions whatever their case, for any player. JPEXS writes `getUrl`. */
const ACTIONS =
  /^(?:gotoAnd(?:Play|Stop)|getURL|fscommand|(?:next|prev)(?:Frame|Scene)|(?:un)?load(?:Movie|Variables)(?:Num)?|(?:start|stop)Drag|stopAllSounds|(?:duplicate|remove)MovieClip|[gs]etProperty|getTimer)$/;

/** For SWF 6 and older: gives names that differ only by case one spelling. It changes the trees. */
export function foldCase(program: SourceProgram): void {
  const trees: Node[] = [
    ...program.scripts.map((each) => each.program),
    ...program.classes.map((each) => each.declaration),
  ];
  const occurrences = trees.flatMap(findOccurrences);
  const spellings = new Spellings(occurrences, program);
  const changes = occurrences.map((occurrence) => [occurrence, spellings.of(occurrence)] as const);
  for (const [occurrence, name] of changes) if (name !== occurrence.name) respell(occurrence, name);
}

function respell({ node, form }: Occurrence, name: string): void {
  if (node.type === "Literal") become(node, { type: "Literal", ...spanOf(node), value: name });
  else if (form === "bare" && name === "this") become(node, self(node));
  else if (form === "bare" && LITERALS.has(name))
    become(node, { type: "Literal", ...spanOf(node), value: LITERALS.get(name)! });
  else node.name = name;
}

/**
 * For SWF 7 and newer: respells the actions, and reports scripts that look written for an older player. Classes are not
 * judged, since their compiler checked names.
 */
export function checkCase(program: SourceProgram, report: Report): void {
  const inScripts = program.scripts.flatMap((script) => findOccurrences(script.program));
  if (inScripts.length === 0) return;
  const spellings = new Spellings(inScripts, program);
  const reported = new Set<string>();
  for (const occurrence of inScripts) {
    const { node, name, form, access, local } = occurrence;
    if (reported.has(name)) continue;
    const meant = spellings.of(occurrence);
    if (meant !== name && isAction(occurrence, meant) && !spellings.isDefinedAsWritten(occurrence)) {
      respell(occurrence, meant);
      continue;
    }
    if (meant !== name && looksMisspelled(occurrence, meant, spellings)) report(reliesOnCase(node, name, meant));
    else if (form === "bare" && access === "update" && !local && !spellings.isDefined(occurrence))
      report(reliesOnDefault(node, name));
    else continue;
    reported.add(name);
  }
}

function isAction({ form, local, called }: Occurrence, meant: string): boolean {
  return form === "bare" && !local && !!called && ACTIONS.test(meant);
}

function looksMisspelled(occurrence: Occurrence, meant: string, spellings: Spellings): boolean {
  const { name, local, form } = occurrence;
  if (!spellings.isDefinedAsWritten(occurrence))
    return occurrence.access !== "define" && (!!local || spellings.isKnown(occurrence));
  // Nobody calls a member of their own `onenterframe` or `_X`, as they well may `Text`.
  return (
    form === "member" &&
    spellings.isBuiltInMember(meant) &&
    /^_|[a-z][A-Z]/.test(meant) &&
    name.slice(1) !== meant.slice(1)
  );
}
