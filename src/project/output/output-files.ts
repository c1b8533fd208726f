import { readFileSync } from "node:fs";
import type { AssetFile } from "../../assets/imported-movie.js";
import { mainModule, setupModule } from "../../emit/project/entry-modules.js";
import type { BinaryFile, OutputFile } from "../../emit/project/output-file.js";
import { scaffolding } from "../../emit/project/scaffolding.js";
import { ownPackage, packageFile } from "../package-files.js";
import { loadsMovies, type Project, usesAs3 } from "../project.js";
import { runtimePaths } from "./runtime-paths.js";

export function copyOf(source: string, path: string): BinaryFile {
  return {
    path,
    get bytes() {
      return readFileSync(source);
    },
  };
}

function assetFile({ path, contents }: AssetFile, folder = ""): OutputFile {
  return typeof contents === "string"
    ? { path: folder + path, text: contents }
    : { path: folder + path, bytes: contents };
}

export async function libraryModules({ stage }: Project): Promise<OutputFile[]> {
  if (!stage.library) return [];
  const { libraryFiles } = await import("../../assets/library-files.js");
  return libraryFiles(stage.library).map((file) => assetFile(file));
}

/** Everything that an output folder holds, but for the media and the Prettier configuration. */
export async function outputFiles(project: Project): Promise<OutputFile[]> {
  const { options, stage } = project;
  const { dependencies, devDependencies } = ownPackage();
  const tools = { esbuild: dependencies.esbuild, typescript: devDependencies.typescript };
  const hasAs3 = usesAs3(project);
  return [
    ...project.codeFiles,
    { path: "main.ts", text: mainModule, format: true },
    { path: "setup.ts", text: setupModule(stage.settings, loadsMovies(project)), format: true },
    { path: "site.js", text: readFileSync(packageFile("templates/site.js"), "utf8"), format: true },
    ...["originals.js", "pack.js", "serve.js", "static-file.js"].map((name) =>
      copyOf(packageFile(`templates/${name}`), `site/${name}`),
    ),
    ...scaffolding(options.title, stage.settings, tools, hasAs3),
    ...(await libraryModules(project)),
    ...stage.files.map((file) => assetFile(file, "public/")),
    ...runtimePaths(hasAs3 ? ["as3"] : []).map((path) => copyOf(packageFile(`dist/${path}`), path)),
  ];
}
