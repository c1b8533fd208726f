import { relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { importFaults, readRuntime, type Fault } from "./floors.js";

/** The part of ESLint's rule context, which oxlint shares, that is used here. */
interface RuleContext {
  filename: string;
  sourceCode: { getLocFromIndex(offset: number): object };
  report(problem: { loc: object; message: string }): void;
}

const runtime = fileURLToPath(new URL("../../runtime", import.meta.url));
let faults: Map<string, Fault[]> | undefined;

function checkFloors(context: RuleContext): void {
  faults ??= importFaults(readRuntime(runtime));
  for (const { offset, message } of faults.get(relative(runtime, context.filename).replaceAll(sep, "/")) ?? []) {
    const start = context.sourceCode.getLocFromIndex(offset);
    context.report({ loc: { start, end: start }, message });
  }
}

export const plugin = {
  meta: { name: "runtime" },
  rules: { floors: { create: (context: RuleContext) => ({ Program: () => checkFloors(context) }) } },
};
