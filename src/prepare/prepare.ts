import type { Report } from "../diagnostics/diagnostic.js";
import type { Node } from "../parse/ast.js";
import { cloneTree } from "../parse/walk.js";
import { checkCase, foldCase } from "./letter-case/fold-case.js";
import { liftClasses } from "./lift/lift-classes.js";
import { assignModuleIds } from "./module-ids.js";
import type { ClassUnit, Script, SourceProgram } from "./program.js";
import { foldAliases } from "./registers/fold-aliases.js";
import { nameRegisters } from "./registers/name-registers.js";
import { settleScratchRegisters } from "./registers/scratch.js";
import { restoreColors } from "./restore-colors.js";
import { restoreComparisons } from "./restore-comparisons.js";
import { restoreDepths } from "./restore-depths.js";
import { restoreLoops } from "./restore-loops.js";
import { restoreNumbers } from "./restore-numbers.js";

/** Rewrites parsed code into the form that analysis starts from. The trees that it is given stay as they are. */
export function prepare(parsed: SourceProgram, report: Report): SourceProgram {
  const ignoresCase = parsed.options.swfVersion <= 6;
  // The steps change trees in place. Most class files need none of them, and are not copied.
  const program = {
    ...parsed,
    scripts: parsed.scripts.map((script) => ({ ...script, program: cloneTree(script.program) })),
    classes: parsed.classes
      .map((unit) => (isExportedClass(unit) || isDecompiled(unit.declaration) ? { ...unit, decompiled: true } : unit))
      .map((unit) => (ignoresCase || unit.decompiled ? copyOf(unit) : unit)),
  };
  const trees = [
    ...program.scripts.map((script) => script.program),
    ...program.classes.map((unit) => unit.declaration),
  ];
  const decompiled = trees.filter(isDecompiled);
  decompiled.forEach(settleScratchRegisters);
  decompiled.forEach(foldAliases);
  if (ignoresCase) foldCase(program);
  else checkCase(program, report);
  decompiled.forEach(nameRegisters);
  const exported = program.scripts.some(isExportedFrame) ? program.scripts.map((script) => script.program) : [];
  for (const tree of new Set([...decompiled, ...exported])) {
    if (parsed.options.swfVersion < 5) restoreNumbers(tree);
    if (parsed.options.swfVersion <= 5) restoreComparisons(tree);
    restoreLoops(tree);
    restoreColors(tree);
    restoreDepths(tree);
  }
  return assignModuleIds(liftClasses(program, report));
}

function isDecompiled(tree: Node): boolean {
  const parts = tree.type === "Program" ? tree.body : [tree];
  return [...new Set(parts.map(({ sourceFile }) => sourceFile))].some(
    ({ text }) => text.includes("_loc") && /\b_loc(?:al)?\d/.test(text),
  );
}

/** Only functions have registers, so the scripts of an export are known by its file names. */
function isExportedFrame({ program }: Script): boolean {
  return /frame_\d+[/\\]DoAction/.test(program.sourceFile.path);
}

function isExportedClass({ declaration }: ClassUnit): boolean {
  return declaration.sourceFile.path.split(/[/\\]/).includes("__Packages");
}

function copyOf(unit: ClassUnit): ClassUnit {
  const declaration = cloneTree(unit.declaration);
  const body = unit.program?.body.map((node) => (node === unit.declaration ? declaration : node));
  return { ...unit, declaration, program: unit.program && { ...unit.program, body: body! } };
}
