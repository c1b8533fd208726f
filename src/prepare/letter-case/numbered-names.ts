/** Names such as `card1`, which code also puts together as `"Card" + i`. */
import type { Literal, Node } from "../../parse/ast.js";
import { walk } from "../../parse/walk.js";
import { isDynamicLookup, isString, lastName } from "../match.js";
import { type Occurrence, rename } from "./occurrences.js";

const STEM_AT_END = /[\p{L}_$][\p{L}\p{N}_$]*$/u;
const NUMBERED = /^(.*\D)\d+$/;

/** Which argument names the new instance. */
const NAME_AT = new Map(Object.entries({ createemptymovieclip: 0, createtextfield: 0, attachmovie: 1 }));

interface Prefix {
  literal: Literal & { value: string };
  stem: string;
  /** It names a new clip or field, whose `_name` then shows the spelling. */
  creates: boolean;
}

/** Gives each stem one spelling: that of the stage, else that of a new clip, else the first. */
export function foldStems(trees: Node[], occurrences: Occurrence[], onStage: string[]): void {
  const prefixes = trees.flatMap(prefixesIn).sort((a, b) => Number(a.creates) - Number(b.creates));
  const spellings = new Map<string, string>();
  for (const { stem, creates } of prefixes) {
    if (creates || !spellings.has(stem.toLowerCase())) spellings.set(stem.toLowerCase(), stem);
  }
  for (const name of onStage) {
    const stem = NUMBERED.exec(name)?.[1];
    if (stem && spellings.has(stem.toLowerCase())) spellings.set(stem.toLowerCase(), stem);
  }
  for (const { literal, stem } of prefixes) {
    const spelling = spellings.get(stem.toLowerCase())!;
    if (spelling !== stem) rename({ node: literal, offset: literal.value.length - stem.length }, spelling);
  }
  for (const occurrence of occurrences) {
    const stem = NUMBERED.exec(occurrence.name)?.[1] ?? "";
    const spelling = spellings.get(stem.toLowerCase()) ?? stem;
    if (spelling === stem || occurrence.local) continue;
    occurrence.name = spelling + occurrence.name.slice(stem.length);
    rename(occurrence, occurrence.name);
  }
}

function prefixesIn(root: Node): Prefix[] {
  const found: Prefix[] = [];
  const add = (name: Node | undefined, creates: boolean): void => {
    let first = name;
    while (first?.type === "BinaryExpression" && (first.operator === "+" || first.operator === "add"))
      first = first.left;
    if (first === name || !isString(first)) return;
    const stem = STEM_AT_END.exec(first.value)?.[0];
    if (stem) found.push({ literal: first, stem, creates });
  };
  walk(root, (node) => {
    if (node.type === "MemberExpression" && node.computed) add(node.property, false);
    if (node.type === "TellTargetStatement") add(node.target, false);
    if (node.type !== "CallExpression") return;
    const callee = lastName(node.callee)?.toLowerCase() ?? "";
    // The global `duplicateMovieClip` takes its target first.
    const index = callee === "duplicatemovieclip" ? Number(node.callee.type === "Identifier") : NAME_AT.get(callee);
    if (index !== undefined) add(node.arguments[index], true);
    if (isDynamicLookup(node) || /^(setproperty|getproperty|removemovieclip)$/.test(callee))
      add(node.arguments[0], false);
  });
  return found;
}
