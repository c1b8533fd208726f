import { join } from "node:path";
import { Project as TypeScriptProject, ts } from "ts-morph";
import type { CompiledModule } from "../compile-result.js";
import type { Diagnostic, Location } from "../diagnostics/diagnostic.js";
import { typeError } from "../diagnostics/output.js";
import { originAt } from "../emit/origin.js";
import { compilerOptions } from "../emit/project/scaffolding.js";
import { packageFile } from "../project/package-files.js";
import { displayPath } from "../project/paths.js";
import { countAny, type AnyCount } from "./any-share.js";

export interface CheckedFile {
  /** Below the output folder. */
  path: string;
  text: string;
  /** Absent where the text is not what the converter made of a source. */
  module?: CompiledModule;
}

export interface TypeCheck {
  diagnostics: Diagnostic[];
  /** By path below the output folder. */
  anyCounts: Map<string, AnyCount>;
}

function locate(error: ts.Diagnostic, parsed: ts.SourceFile, { text, module }: CheckedFile, path: string): Location {
  const { start = 0, length = 0 } = error;
  const { line, character } = parsed.getLineAndCharacterOfPosition(start);
  const origin = module && originAt(module, line + 1, character);
  return origin ?? { sourceFile: { path: displayPath(path), text }, start, end: start + length };
}

/** Checks files as if they lay in `root`, where they can import what a person has added. It writes nothing. */
export function typeCheck(files: CheckedFile[], root: string, onFile: () => void): TypeCheck {
  const project = new TypeScriptProject({
    compilerOptions: {
      ...ts.convertCompilerOptionsFromJson(compilerOptions, root).options,
      paths: { "#flash": [packageFile("dist/runtime/index.d.ts")], "#flash/*": [packageFile("dist/runtime/*.d.ts")] },
    },
  });
  const added = files.map(({ path, text }) => project.createSourceFile(join(root, path), text, { overwrite: true }));
  const program = project.getProgram().compilerObject;
  const result: TypeCheck = { diagnostics: [], anyCounts: new Map() };

  files.forEach((file, index) => {
    const parsed = added[index].compilerNode;
    for (const error of [...program.getSyntacticDiagnostics(parsed), ...program.getSemanticDiagnostics(parsed)]) {
      const [text] = ts.flattenDiagnosticMessageText(error.messageText, "\n").split("\n");
      result.diagnostics.push(typeError(locate(error, parsed, file, parsed.fileName), error.code, text, file.path));
    }
    result.anyCounts.set(file.path, countAny(program.getTypeChecker(), parsed));
    onFile();
  });
  return result;
}
