/** The ActionScript 3 dialect. Only a project that has such a file loads this module. */
import type { CompileResult } from "../compile-result.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { ProjectOptions } from "../project/options.js";
import type { OtherDialect } from "../project/sources/request.js";
import { compileAs3 } from "./compile.js";
import { qualify } from "./model/model.js";
import { As3Sources } from "./sources.js";

/** `claim` takes its files out of the inputs. `join` then adds their modules to those of ActionScript 1 and 2. */
export function as3Dialect({ exact = false, main, define = {}, dialect }: ProjectOptions): {
  claim: OtherDialect;
  join(others: CompileResult): CompileResult;
} {
  const options = { exact, main, constants: define };
  let sources: As3Sources;
  return {
    claim(inputs, folders, reader, report) {
      sources = new As3Sources(reader, options, report);
      sources.load(inputs, folders, dialect === "as3");
      const definesMain = sources.files.some(({ packageName, program }) =>
        program.body.some(
          (node) => node.type === "ClassDeclaration" && node.inPackage && qualify(packageName, node.id.name) === main,
        ),
      );
      return { sources: sources.claimed, definesMain };
    },
    join(others) {
      if (sources.files.length === 0) return others;
      const diagnostics: Diagnostic[] = [];
      // Both generations may have a class of one name.
      const taken = new Set(others.modules.map(({ path }) => path));
      for (const file of sources.files) while (taken.has(`${file.id}.ts`)) file.id += "-as3";
      const { modules, entry } = compileAs3(sources, options, (diagnostic) => diagnostics.push(diagnostic));
      return {
        modules: [...others.modules, ...modules],
        entry: { ...others.entry, ...entry, preload: [...others.entry.preload, ...entry.preload] },
        analysis: others.analysis,
        hasAs3: true,
        get diagnostics() {
          return [...others.diagnostics, ...diagnostics];
        },
        draft: () => undefined,
      };
    },
  };
}
