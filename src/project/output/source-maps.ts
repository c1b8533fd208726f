import { dirname, join, posix, relative } from "node:path";
import type { OutputFile, TextFile } from "../../emit/project/output-file.js";
import { sourceMapOf } from "../../emit/source-map.js";
import { slashed } from "../paths.js";
import { modulePath, type Project } from "../project.js";
import type { OutputUpdate } from "./output-update.js";

const asUrl = (path: string): string => path.split("/").map(encodeURIComponent).join("/");

/**
 * The files with each converted module naming its map, and the maps. A map describes its module as that ends up on
 * disk, so its text may be read only once the modules are written.
 */
export function withSourceMaps(
  files: OutputFile[],
  project: Project,
  update: OutputUpdate,
): [OutputFile[], TextFile[]] {
  const modules = new Map(
    project.modules.filter(({ sourcePath }) => sourcePath).map((module) => [modulePath(module), module]),
  );
  const maps: TextFile[] = [];
  const linked = files.map((file): OutputFile => {
    const { path } = file;
    const module = modules.get(path);
    if (!module || !("text" in file)) return file;
    const folder = dirname(join(update.folder.root, path));
    maps.push({
      path: `${path}.map`,
      get text() {
        return sourceMapOf(module, update.textOf(path) ?? "", (source) =>
          asUrl(slashed(relative(folder, source.path))),
        );
      },
    });
    return {
      path,
      format: file.format,
      sources: file.sources,
      get text() {
        return `${file.text}//# sourceMappingURL=${asUrl(posix.basename(path))}.map\n`;
      },
    };
  });
  return [linked, maps];
}
