/** Walks the tags of a movie and its sprites. */
import type { Timeline } from "../../runtime/core/library/model.js";
import { describeSymbol, type Catalog } from "./catalog.js";
import { finishVideos, readDefinition } from "./definitions.js";
import { doesSomething, linkedClass } from "./swf/bytecode.js";
import { readSymbolNames } from "./swf/records.js";
import type { MovieStream } from "./swf/stream.js";
import { Code, splitTags, tagName, type RawTag } from "./swf/tags.js";
import { TimelineReader } from "./timeline/read-timeline.js";

/** Flash compiles each class into the init script of an empty sprite with this before the class's name. */
const CLASS_PREFIX = "__Packages.";

/** Tags that are read before the walk, and notes for tools and font rasterisers that change nothing in a port. */
const PASSED_OVER = new Set([
  Code.ExportAssets,
  Code.FileAttributes,
  Code.SetBackgroundColor,
  Code.CsmTextSettings,
  Code.DebugId,
  Code.DefineFontAlignZones,
  Code.DefineFontName,
  Code.DefineSceneAndFrameLabelData,
  Code.EnableDebugger,
  Code.EnableDebugger2,
  Code.EnableTelemetry,
  Code.Metadata,
  Code.NameCharacter,
  Code.PathsArePostScript,
  Code.ProductInfo,
  Code.Protect,
  Code.ScriptLimits,
]);

/** Fills the catalog and returns the main timeline. */
export function readMovie(tags: RawTag[], catalog: Catalog): Timeline {
  // Linkage names come after their symbols, whose files are named after them.
  for (const tag of tags) if (tag.code === Code.ExportAssets) attempt(tag, catalog, readExports);

  const root = new TimelineReader("root", catalog);
  for (const tag of tags) {
    if (tag.code === Code.DefineSprite) attempt(tag, catalog, readSprite);
    else if (tag.code === Code.DoInitAction) attempt(tag, catalog, (stream) => readInitScript(stream, catalog, root));
    else if (tag.code === Code.JpegTables) catalog.jpegTables = [tag.body];
    else if (tag.code === Code.ImportAssets || tag.code === Code.ImportAssets2) reportImports(tag, catalog);
    else readTag(tag, root, catalog);
  }
  finishVideos(catalog);
  noteExportFrames(tags, catalog);
  return root.finish();
}

function attempt(tag: RawTag, catalog: Catalog, read: (stream: MovieStream, catalog: Catalog) => void): void {
  catalog.attempt(
    () => `a ${tagName(tag.code)}`,
    () => read(catalog.open(tag.body), catalog),
  );
}

/** The specification has no such tags. Obfuscators keep the real code in them. */
const OBFUSCATOR_TAGS = new Set<number>([253, 255]);

function readTag(tag: RawTag, timeline: TimelineReader, catalog: Catalog): void {
  if (PASSED_OVER.has(tag.code) || timeline.read(tag) || readDefinition(tag, catalog)) return;
  if (tag.code === Code.SetTabIndex) {
    catalog.skip("the tab order set in the authoring tool", "it is not imported", "Set `tabIndex` in a script.");
  } else if (OBFUSCATOR_TAGS.has(tag.code)) {
    const fix = "Nothing if the movie is the input, since its scripts are followed into such tags.";
    catalog.skip(`each ${tagName(tag.code)}`, "it is an obfuscator's, so the exported scripts may be incomplete", fix);
  } else {
    const fix = "Nothing, unless the port lacks something that the movie shows.";
    catalog.skip(`each ${tagName(tag.code)}`, "an ActionScript 2 movie has no use for it there", fix);
  }
}

function readExports(stream: MovieStream, { exports }: Catalog): void {
  for (const { id, name } of readSymbolNames(stream)) {
    const names = exports.get(id) ?? [];
    if (!names.includes(name)) exports.set(id, [...names, name]);
  }
}

/** A preloader can show before the symbols that are exported after it have arrived. */
function noteExportFrames(tags: RawTag[], catalog: Catalog): void {
  const exported = new Set<number>();
  let frame = 1;
  for (const tag of tags) {
    if (tag.code === Code.ShowFrame) frame++;
    if (tag.code !== Code.ExportAssets) continue;
    attempt(tag, catalog, (stream) => {
      for (const { id } of readSymbolNames(stream)) {
        const character = catalog.characters.get(id);
        if (character && frame > 1 && !exported.has(id)) character.exportFrame = frame;
        exported.add(id);
      }
    });
  }
}

function className(id: number, catalog: Catalog): string | undefined {
  const { name } = catalog.ref(id);
  return name?.startsWith(CLASS_PREFIX) ? name.slice(CLASS_PREFIX.length) : undefined;
}

function readSprite(stream: MovieStream, catalog: Catalog): void {
  const id = stream.readUint16LE();
  if (className(id, catalog) || catalog.characters.has(id)) return;
  stream.skip(2); // The count of frames.
  const timeline = new TimelineReader(catalog.ref(id), catalog);
  const { tags, ended } = splitTags(stream, catalog.budget);
  if (!ended && stream.available() > 0)
    catalog.skip(`the end of ${describeSymbol(catalog.ref(id))}`, "it is cut short");
  for (const tag of tags) readTag(tag, timeline, catalog);
  catalog.define(id, { type: "clip", ...timeline.finish() });
}

function readInitScript(stream: MovieStream, catalog: Catalog, root: TimelineReader): void {
  const [id, actions] = [stream.readUint16LE(), stream.tailBytes()];
  const name = className(id, catalog);
  if (name) catalog.scripts.push({ kind: "class", name });
  if (name || !doesSomething(actions)) return;

  (root.frame.init ??= []).push(id);
  const link = linkedClass(actions);
  if (link && catalog.exports.get(id)?.includes(link.linkage)) catalog.classNames.set(id, link.className);
  else catalog.scripts.push({ kind: "init", symbol: catalog.ref(id) });
}

function reportImports(tag: RawTag, catalog: Catalog): void {
  attempt(tag, catalog, (stream) => {
    const url = stream.readNulUtf8();
    if (tag.code === Code.ImportAssets2) stream.skip(2); // Reserved.
    for (const { id, name } of readSymbolNames(stream)) {
      const fix = "In the FLA, turn off the symbol's runtime sharing and publish again.";
      catalog.skip(describeSymbol({ id, name }), `it lives in the shared library ${JSON.stringify(url)}`, fix);
    }
  });
}
