/** `npm run bench:readability -- <folder>`: how much of a converted project is helpers, guards, casts and `any`. */
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { ts } from "ts-morph";
import type { ApiTable } from "../src/analyze/api-table.js";
import { check } from "../src/index.js";
import { format } from "prettier";
import { resolveOptions } from "../src/project/options.js";
import { loadProject } from "../src/project/project.js";

const { values, positionals } = parseArgs({ allowPositionals: true, options: { assets: { type: "string" } } });
if (positionals.length !== 1) {
  console.error("Usage: npm run bench:readability -- <folder of ActionScript> [--assets movie.swf]");
  process.exit(2);
}

const api = JSON.parse(readFileSync("generated/flash-api.json", "utf8")) as ApiTable;
/** A function of the runtime that ActionScript did not have. */
const isHelper = (name: string): boolean =>
  Object.hasOwn(api, name) && api[name].kind === "function" && !api[name].flashName;

const options = { input: positionals, assets: values.assets };
const { compiled } = await loadProject(await resolveOptions(options));
const count = { lines: 0, helpers: 0, guards: 0, casts: 0, tiny: 0 };
for (const { path, code } of compiled.modules) {
  const file = ts.createSourceFile(
    path,
    await format(code, { parser: "babel-ts", printWidth: 120 }),
    ts.ScriptTarget.Latest,
  );
  const lines = new Set<number>();
  const visit = (node: ts.Node): void => {
    if (ts.isImportDeclaration(node) || node.kind === ts.SyntaxKind.EndOfFileToken) return;
    for (const position of [node.getStart(file), node.end])
      lines.add(file.getLineAndCharacterOfPosition(position).line);
    if (ts.isCallExpression(node) && ts.isIdentifier(node.expression) && isHelper(node.expression.text))
      count.helpers++;
    if (node.kind === ts.SyntaxKind.QuestionDotToken || node.kind === ts.SyntaxKind.QuestionQuestionToken)
      count.guards++;
    if (ts.isAsExpression(node)) count.casts++;
    ts.forEachChild(node, visit);
  };
  ts.forEachChild(file, visit);
  count.lines += lines.size;
  if (lines.size <= 5) count.tiny++;
}

const per100 = (amount: number): string => ((100 * amount) / count.lines).toFixed(1);
const { helpers, guards, casts } = count;
const { findings, anyShare } = await check(options);
console.log(`${compiled.modules.length} modules (${count.tiny} tiny), ${count.lines} lines of code`);
console.log(
  `${per100(helpers + guards + casts)} of noise per 100 lines: ${per100(helpers)} helper calls, ${per100(guards)} guards, ${per100(casts)} casts`,
);
console.log(
  `${(100 * anyShare).toFixed(1)}% of names are any; ${findings.filter(({ code }) => code === "type-error").length} type errors`,
);
