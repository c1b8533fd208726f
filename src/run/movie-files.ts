import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { Media } from "../project/media/media.js";
import { displayPath } from "../project/paths.js";
import type { Project } from "../project/project.js";

/** Answers a movie's relative URLs as its site would, and else from the folders of its input. */
export function movieFileReader({ options, stage }: Project): (path: string) => Uint8Array {
  const assets = new Map(stage.files.map(({ path, contents }) => [path, contents]));
  // A file that is missing is reported when the movie asks for it.
  const media = new Media(options).addConfigured(() => {});

  return (path) => {
    const url = posix.normalize(path);
    const asset = assets.get(url);
    if (asset !== undefined) return new Uint8Array(Buffer.from(asset));
    const file = media.find(url);
    if (file === undefined) throw new Error(`no such file in ${options.movieFolders.map(displayPath).join(" or ")}`);
    return new Uint8Array(readFileSync(file));
  };
}
