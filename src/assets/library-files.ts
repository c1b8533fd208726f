/** Writes a library as typed data modules, one a character, that people can read and edit. */
import type { Character, Library } from "../../runtime/core/library/model.js";
import { printKey } from "../emit/project/literal.js";
import { FileNames } from "./file-names.js";
import type { AssetFile } from "./imported-movie.js";
import { hasManyFrames, printData } from "./print-data.js";

const KINDS: Record<Character["type"], { folder: string; typeName: string } | undefined> = {
  shape: { folder: "shapes", typeName: "ShapeCharacter" },
  morph: { folder: "shapes", typeName: "MorphCharacter" },
  font: { folder: "fonts", typeName: "FontCharacter" },
  staticText: { folder: "texts", typeName: "StaticTextCharacter" },
  text: { folder: "texts", typeName: "TextCharacter" },
  button: { folder: "buttons", typeName: "ButtonCharacter" },
  clip: { folder: "clips", typeName: "ClipCharacter" },
  // These are one line each, and stay in the index.
  image: undefined,
  sound: undefined,
  video: undefined,
};

/** `library.ts`, which exports `library`, and the modules that it imports. Paths are relative to the output folder. */
export function libraryFiles({ version, bytes, characters, root }: Library): AssetFile[] {
  const files: AssetFile[] = [];
  const imports = ['import type { Library } from "#flash";'];
  const bindings = new Set(["library", "root"]);
  const addModule = (path: string, binding: string, typeName: string, data: object): string => {
    const header = `import type { ${hasManyFrames(data) ? "Frame, " : ""}${typeName} } from "#flash";\n\n`;
    const contents = `${header}const data: ${typeName} = ${printData(data)};\n\nexport default data;\n`;
    files.push({ path: `${path}.ts`, contents });
    imports.push(`import ${binding} from "./${path}.js";`);
    bindings.add(binding);
    return binding;
  };

  const names = new FileNames();
  const entries = Object.entries(characters).map(([id, character]) => {
    const kind = KINDS[character.type];
    if (!kind) return `    ${printKey(id)}: ${printData(character, "    ")},`;
    const path = names.claim(`library/${kind.folder}`, id, character);
    return `    ${printKey(id)}: ${addModule(path, bindingFor(path, character, bindings), kind.typeName, character)},`;
  });
  const rootEntry = root ? [`  ${addModule("library/main-timeline", "root", "Timeline", root)},`] : [];
  const declaration = [
    "export const library: Library = {",
    `  version: ${version},`,
    ...(bytes ? [`  bytes: ${bytes},`] : []),
    "  characters: {",
    ...entries,
  ];
  files.push({
    path: "library.ts",
    contents: [...imports, "", ...declaration, "  },", ...rootEntry, "};", ""].join("\n"),
  });
  return files;
}

/** Starts with the kind of character, so that it is never a keyword: `clipTitleBar`, `shape12`. */
function bindingFor(path: string, { type }: Character, taken: Set<string>): string {
  const name = path.slice(path.lastIndexOf("/") + 1).replace(/(?:^|-)(.)/g, (_, first: string) => first.toUpperCase());
  let binding = type + (name.toLowerCase().startsWith(type.toLowerCase()) ? name.slice(type.length) : name);
  while (taken.has(binding)) binding += "_";
  return binding;
}
