import { join } from "node:path";
import { loadSources } from "../../src/project/sources/load-sources.js";
import { walk } from "../../src/parse/walk.js";
import { show } from "../parse/show.js";
import { makeFolder } from "../support/folders.js";

/** Loads a folder. Paths in the request are relative to it, and it is the input unless the request names others. */
export function loadFrom(folder, { inputs = ["."], classpath = [], entry, scripts = [], ...rest } = {}, cache) {
  const inside = (path) => join(folder, path);
  const request = {
    inputs: inputs.map(inside),
    classpath: classpath.map(inside),
    entry: entry && inside(entry),
    scripts: scripts.map(({ path, role }) => ({ path: inside(path), role })),
    swfVersion: 8,
    exact: false,
    ...rest,
  };
  const loaded = loadSources(request, cache);
  const { program, diagnostics } = loaded;
  return {
    ...loaded,
    codes: diagnostics.map(({ code }) => code),
    classIds: program.classes.map(({ id }) => id).sort(),
    roles: Object.fromEntries(program.scripts.map(({ id, role }) => [id, role])),
    /** Each module as one line. */
    get code() {
      return Object.fromEntries([
        ...program.classes.map(({ id, declaration, epilogue = [] }) => [
          id,
          [declaration, ...epilogue].map(show).join(" "),
        ]),
        ...program.scripts.map(({ id, program: tree }) => [id, show(tree)]),
      ]);
    },
    get comments() {
      const trees = [
        ...program.classes.flatMap((unit) => [unit.program ?? unit.declaration, ...(unit.epilogue ?? [])]),
        ...program.scripts.map((script) => script.program),
      ];
      const found = [];
      for (const tree of trees) {
        walk(
          tree,
          ({ trivia = {} }) =>
            void found.push(...(trivia.leading ?? []), ...(trivia.trailing ?? []), ...(trivia.closing ?? [])),
        );
      }
      return found.map(({ value }) => value.trim()).sort();
    },
  };
}

export function load(files, request) {
  return loadFrom(makeFolder(typeof files === "string" ? { "main.as": files } : files), request);
}
