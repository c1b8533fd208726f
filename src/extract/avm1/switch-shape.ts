/** A `switch` stores its value in register 0, compares that with each case in turn, and then has the bodies. */
import type { JumpTable } from "./jump-table.js";
import type { Step } from "./steps.js";
import { hasEffects, isRegister, isSame, someExpression, type Expression } from "./tree.js";

export interface SwitchShape {
  value: Expression;
  cases: { test?: Expression; start: number }[];
  end: number;
}

function comparison(step: Step | undefined): [Expression, Expression] | undefined {
  const test = step?.kind === "branch" ? step.test : undefined;
  return test?.kind === "binary" && test.operator === "===" ? test.parts : undefined;
}

const usesScratch = (node: Expression): boolean => someExpression(node, (part) => isRegister(part, 0));

export function findSwitch(
  steps: readonly Step[],
  table: JumpTable,
  start: number,
  limit: number,
): SwitchShape | undefined {
  const [stored, first] = comparison(steps[start]) ?? [];
  if (!stored) return undefined;
  // Flash MX evaluates the value again for each case.
  const [copy, value] = stored.kind === "assign" && isRegister(stored.parts[0], 0) ? stored.parts : [stored, stored];
  if (hasEffects(copy)) return undefined;
  const cases: SwitchShape["cases"] = [{ test: first, start: steps[start].targets[0] }];
  let at = start + 1;
  for (let next; (next = comparison(steps[at])) && isSame(next[0], copy); at++) {
    if (table.sourcesOf(at).length > 0 || (copy === value && hasEffects(next[1]))) return undefined;
    cases.push({ test: next[1], start: steps[at].targets[0] });
  }
  if (cases.length === 1) return undefined;
  const otherwise = steps[at]?.kind === "goto" ? steps[at++].targets[0] : at;

  const all = [...cases, { start: otherwise }];
  for (const each of all)
    if ((each.start > limit || each.start < at) && table.areAlike(each.start, limit)) each.start = limit;
  const isOrdered = cases.every((each, i) => each.start >= (cases[i - 1]?.start ?? at) && !usesScratch(each.test!));
  const sorted: SwitchShape["cases"] = all.toSorted((a, b) => a.start - b.start);
  const last = sorted.at(-1)!.start;
  if (!isOrdered || sorted[0].start !== at || last > limit) return undefined;

  const breaks = steps
    .slice(at, last)
    .flatMap(({ kind, targets }) => (kind === "goto" ? targets : []))
    .map((target) => ((target > limit || target < at) && table.areAlike(target, limit) ? limit : target))
    .filter((target) => target >= last && target <= limit);
  const end = breaks.length > 0 ? Math.min(...breaks) : last;
  return { value, cases: sorted.filter((each) => each.test || each.start < end), end };
}
