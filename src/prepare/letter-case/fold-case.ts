import type { Diagnostic, Report } from "../../diagnostics/diagnostic.js";
import { reliesOnCase, reliesOnDefault } from "../../diagnostics/prepare.js";
import type { Node } from "../../parse/ast.js";
import { spanOf } from "../../parse/nodes.js";
import { become, self } from "../build.js";
import { namesOn, type SourceProgram } from "../program.js";
import { foldStems } from "./numbered-names.js";
import { findOccurrences, type Occurrence, rename } from "./occurrences.js";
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
  const onStage = (program.stage ?? []).flatMap(namesOn);
  foldStems(trees, occurrences, onStage);
  const spellings = new Spellings(occurrences, program);
  const changes = occurrences.map((occurrence) => [occurrence, spellings.of(occurrence)] as const);
  for (const [occurrence, name] of changes) if (name !== occurrence.name) respell(occurrence, name);
}

function respell(occurrence: Occurrence, name: string): void {
  const { node, form } = occurrence;
  const isBare = form === "bare" && node.type === "Identifier";
  if (isBare && name === "this") become(node, self(node));
  else if (isBare && name === "super") become(node, { type: "Super", ...spanOf(node) });
  else if (isBare && LITERALS.has(name)) become(node, { type: "Literal", ...spanOf(node), value: LITERALS.get(name)! });
  else rename(occurrence, name);
}

/**
 * For SWF 7 and newer: respells the actions, and reports scripts that look written for an older player. Classes are not
 * judged, since their compiler checked names.
 */
export function checkCase(program: SourceProgram, report: Report): void {
  const inScripts = program.scripts.flatMap((script) => findOccurrences(script.program));
  if (inScripts.length === 0) return;
  let spellings = new Spellings(inScripts, program);
  const suspects = inScripts.filter((each) => spellings.of(each) !== each.name || isNeverSet(each, spellings));
  if (suspects.length === 0) return;
  // A class may define what the scripts do not, but most programs give no cause to read them all.
  const inClasses = program.classes.flatMap(({ declaration }) => findOccurrences(declaration));
  spellings = new Spellings([...inScripts, ...inClasses], program);
  const findings = new Map<string, Diagnostic>();
  for (const occurrence of suspects.toReversed()) {
    const { node, name } = occurrence;
    const meant = spellings.of(occurrence);
    if (isNeverSet(occurrence, spellings)) findings.set(name, reliesOnDefault(node, name));
    else if (meant === name) continue;
    else if (isAction(occurrence, meant) && !spellings.isDefinedAsWritten(occurrence)) respell(occurrence, meant);
    else if (looksMisspelled(occurrence, meant, spellings)) findings.set(name, reliesOnCase(node, name, meant));
  }
  [...findings.values()].reverse().forEach((finding) => report(finding));
}

function isNeverSet(occurrence: Occurrence, spellings: Spellings): boolean {
  const { form, access, local } = occurrence;
  return form === "bare" && access === "update" && !local && !spellings.isDefined(occurrence);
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
