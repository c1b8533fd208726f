/** Confines a failure of the converter itself to the code that brings it about. */
import { conversionFailed } from "./diagnostics/conversion.js";
import type { Diagnostic, Report } from "./diagnostics/diagnostic.js";
import type { ClassDeclaration, Node, UndecompiledCode } from "./parse/ast.js";
import { isFunction, spanOf } from "./parse/nodes.js";
import { rewriteChildren, walk } from "./parse/walk.js";
import type { SourceProgram } from "./prepare/program.js";

export type Stage<Result> = (program: SourceProgram, report: Report) => Result;

/**
 * Runs a stage that leaves its input alone. Where it throws, the functions at fault are found by trying it on less and
 * less of the program, which needs no help from its passes. They are reported, and the stage runs without them.
 */
export function survive<Result>(program: SourceProgram, report: Report, stage: Stage<Result>): Result {
  const run = (input: SourceProgram): Result => {
    const diagnostics: Diagnostic[] = [];
    const result = stage(input, (diagnostic) => diagnostics.push(diagnostic));
    for (const diagnostic of diagnostics) report(diagnostic);
    return result;
  };
  try {
    return run(program);
  } catch {
    const culprits = findCulprits(program, stage);
    for (const [part, cause] of culprits) report(conversionFailed({ ...spanOf(part), end: part.start }, cause));
    return run(without(program, new Set(culprits.keys())));
  }
}

/** The parts that have to go, each with the error that it caused. */
function findCulprits(program: SourceProgram, stage: Stage<unknown>): Map<Node, string> {
  const levels = partsOf(program);
  const absent = new Set(levels.flat());
  const culprits = new Map<Node, string>();
  const failure = (): string | undefined => {
    try {
      return void stage(without(program, absent), () => {});
    } catch (error) {
      return String(error);
    }
  };
  // Whatever the stage can take stays in, so that two parts which fail only together are found as well.
  const admit = (parts: Node[]): void => {
    for (const part of parts) absent.delete(part);
    const cause = failure();
    if (cause === undefined) return;
    for (const part of parts) absent.add(part);
    if (parts.length === 1) return void culprits.set(parts[0], cause);
    admit(parts.slice(0, parts.length >> 1));
    admit(parts.slice(parts.length >> 1));
  };
  if (failure() === undefined) for (const parts of levels) if (parts.length > 0) admit(parts);
  return culprits;
}

/** From the outside in: classes, what stands at the top of a script or in a field, and the bodies of functions. */
function partsOf({ classes, scripts }: SourceProgram): Node[][] {
  const declarations = classes.map(({ declaration }) => declaration);
  const statements = [...scripts.map(({ program }) => program.body), ...classes.map(({ epilogue }) => epilogue ?? [])];
  const fields = declarations.flatMap(({ body }) => body.filter((node) => node.type === "FieldDefinition"));
  const bodies: Node[] = [];
  for (const tree of [...declarations, ...statements.flat()]) {
    walk(tree, (node) => {
      if (!isFunction(node) && node.type !== "EventHandler") return true;
      bodies.push(node.body);
      return false;
    });
  }
  const isCode = ({ type }: Node): boolean => type !== "ImportDeclaration" && type !== "EventHandler";
  return [declarations, [...statements.flat().filter(isCode), ...fields], bodies];
}

function without(program: SourceProgram, absent: ReadonlySet<Node>): SourceProgram {
  const copy = <Tree extends Node>(node: Tree): Tree => {
    if (absent.has(node)) return standInFor(node) as Tree;
    const fields = Object.entries(node).map(([key, value]) => [key, Array.isArray(value) ? [...value] : value]);
    const copied = Object.fromEntries(fields) as Tree;
    rewriteChildren(copied, copy);
    return copied;
  };
  return {
    ...program,
    scripts: program.scripts.map((script) => ({ ...script, program: copy(script.program) })),
    classes: program.classes
      .filter(({ declaration }) => !absent.has(declaration))
      .map((unit) => {
        const declaration: ClassDeclaration = copy(unit.declaration);
        const body = unit.program?.body.map((node) => (node === unit.declaration ? declaration : node));
        const file = unit.program && { ...unit.program, body: body! };
        return { ...unit, declaration, program: file, epilogue: unit.epilogue?.map(copy) };
      }),
  };
}

function standInFor(node: Node): Node {
  if (node.type === "FieldDefinition") return { ...node, value: null };
  const text = node.sourceFile.text.slice(node.start, node.end);
  const lost: UndecompiledCode = { type: "UndecompiledCode", ...spanOf(node), text, isInternal: true };
  return node.type === "BlockStatement" ? { type: "BlockStatement", ...spanOf(node), body: [lost] } : lost;
}
