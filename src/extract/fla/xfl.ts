/** The documents of Flash CS5 and later: XML files, in a zip or in a folder. */
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { globSync } from "tinyglobby";
import { tokenize } from "../../../runtime/core/markup/tokenize.js";
import { Refusal } from "../../assets/errors.js";
import { checkSize, damaged, type FlaDocument, type FlaTimeline } from "./document.js";

const MAIN = "DOMDocument.xml";
const SETTINGS = "PublishSettings.xml";
const isWanted = (path: string): boolean => path === MAIN || path === SETTINGS || /^LIBRARY\/.*\.xml$/.test(path);

export function readXflZip(bytes: Uint8Array): FlaDocument {
  let [parts, size] = [0, 0];
  const filter = ({
    name,
    originalSize,
    size: packedSize,
  }: {
    name: string;
    originalSize: number;
    size: number;
  }): boolean => {
    checkSize(++parts, (size += isWanted(name) ? Math.max(originalSize, packedSize) : 0));
    return isWanted(name);
  };
  try {
    return readXfl(Object.entries(unzipSync(bytes, { filter })));
  } catch (error) {
    throw error instanceof Refusal ? error : damaged(`is a damaged zip file (${(error as Error).message})`);
  }
}

export function readXflFolder(folder: string): FlaDocument {
  const paths = globSync([MAIN, SETTINGS, "LIBRARY/**/*.xml"], { cwd: folder }).sort();
  const files = paths.map((path) => join(folder, path));
  checkSize(
    files.length,
    files.reduce((sum, file) => sum + statSync(file).size, 0),
  );
  return { ...readXfl(paths.map((path, i) => [path, readFileSync(files[i])])), files };
}

function readXfl(parts: [path: string, bytes: Uint8Array][]): FlaDocument {
  const texts = new Map(parts.map(([path, bytes]) => [path, new TextDecoder().decode(bytes)]));
  if (!texts.has(MAIN)) throw damaged(`has no ${MAIN}`);
  const classpath = /<PackagePaths>([^<]*)</.exec(texts.get(SETTINGS) ?? "")?.[1].split(";") ?? [];
  texts.delete(SETTINGS);
  return { timelines: [...texts].flatMap(([path, text]) => timelinesIn(path, text)), classpath };
}

function timelinesIn(path: string, xml: string): FlaTimeline[] {
  const timelines: FlaTimeline[] = [];
  const open: string[] = [];
  let frame = 1;
  for (const token of tokenize(xml)) {
    const timeline = timelines.at(-1);
    if (token.kind === "error") throw damaged(`is damaged: ${path} is not well-formed XML`);
    if (token.kind === "end") open.pop();
    else if (token.kind === "text" && open.at(-1) === "script" && timeline?.scripts.length)
      timeline.scripts.at(-1)!.text += token.text;
    if (token.kind !== "start") continue;

    const name = token.attributes.get("name");
    if (token.name === "DOMTimeline")
      timelines.push({ name: path === MAIN ? undefined : name, scripts: [], words: new Set() });
    else if (token.name === "script")
      timeline?.scripts.push({ text: "", frame: open.at(-2) === "DOMFrame" ? frame : undefined });
    else if (name && /^DOM(?:Frame|\w+Instance|\w+Text)$/.test(token.name)) timeline?.words.add(name);
    if (token.name === "DOMFrame") frame = (Number(token.attributes.get("index")) || 0) + 1;
    if (!token.isEmpty) open.push(token.name);
  }
  if (open.length > 0) throw damaged(`is damaged: ${path} is cut short`);
  return timelines;
}
