/** Puts the author's text in the place of each decompiled script that it was compiled to. */
import type { Statement } from "../../parse/ast.js";
import type { Layout, TimelineRef } from "../../prepare/program.js";
import { foldCopies } from "../../prepare/registers/fold-aliases.js";
import type { ExtractedFile } from "../extraction.js";
import type { CodePlace } from "../movie-code.js";
import type { FlaDocument } from "./document.js";
import { fingerprint, type Dialect } from "./fingerprint.js";
import type { IncludedFiles } from "./included-files.js";
import { match, type MovieTimeline, type Wanted } from "./match.js";
import { parsed, piecesOf, replaced, type PieceKind } from "./pieces.js";

export interface Authored {
  files: ExtractedFile[];
  /** By character id. */
  symbolNames: Record<number, string>;
  /** The scripts that stay decompiled, and those of them that the FLA has in another version. */
  unmatched: ExtractedFile[];
  changed: ExtractedFile[];
  /** How many scripts somebody wrote. Flash writes the others. */
  written: number;
}

const KINDS: Record<CodePlace["kind"], PieceKind> = {
  frame: "frame",
  init: "init",
  button: "handlers",
  instance: "handlers",
};
/** Those of Flash's own classes that have a package. */
const PACKAGED = /\b(?:(?:flash|mx)(?:\.[a-z]\w*)+|TextField)\.([A-Z]\w*)/g;
const UNNAMED = /^(?:Symbol|Tween|S) \d+/;

const idOf = (timeline: TimelineRef): MovieTimeline => (timeline === "root" ? timeline : timeline.id!);

function ownerOf(place: CodePlace): MovieTimeline | undefined {
  return place.kind === "button" ? undefined : idOf(place.kind === "init" ? place.symbol : place.timeline);
}

/** Flash writes a component's parameters as a handler of this kind, and its links to classes as init scripts. */
function mayBeGenerated(node: Statement): boolean {
  return node.type === "EventHandler" && node.events.every(({ name }) => name === "initialize" || name === "construct");
}

export function withAuthoredText(
  decompiled: readonly ExtractedFile[],
  document: FlaDocument,
  layouts: readonly Layout[],
  includes: IncludedFiles,
): Authored {
  const dialect: Dialect = {
    classes: new Set(
      decompiled.flatMap(({ className, text }) => [
        ...(className?.split(".").slice(-1) ?? []),
        ...[...text.matchAll(PACKAGED)].map(([, name]) => name),
      ]),
    ),
    hasTraces: decompiled.some(({ text }) => /(?<![.\w])trace\(/.test(text)),
    included: (directive) => includes.statementsOf(directive),
  };
  const pieces = document.timelines.flatMap((timeline) =>
    piecesOf(timeline, dialect, (directive) => includes.textOf(directive)),
  );

  // A script with such handlers is looked for with them and without.
  const forms = decompiled.flatMap((file) => {
    const program = file.place && parsed(file.text);
    if (!program) return [];
    foldCopies(program);
    const generated = program.body.filter(mayBeGenerated);
    const omissions = [[], generated.slice(0, 1), generated.slice(-1), generated].slice(
      0,
      generated.length > 1 ? 4 : generated.length + 1,
    );
    return omissions.map((omitted) => {
      const { words, details, earlyUses } = fingerprint(
        program.body.filter((node) => !omitted.includes(node)),
        dialect,
      );
      const script: Wanted = { words, details, earlyUses, kind: KINDS[file.place!.kind], owner: ownerOf(file.place!) };
      const kept =
        omitted.length > 0 ? replaced(program, (node) => (omitted.includes(node) ? undefined : "")).trim() : undefined;
      return { file, script, kept };
    });
  });
  const words = new Map(
    layouts.map(({ ref, labels, children }) => [
      idOf(ref),
      [
        ...new Set([
          ...labels.keys(),
          ...children.flatMap(({ name }) => name ?? []),
          ...(ref !== "root" && ref.name ? [ref.name] : []),
        ]),
      ],
    ]),
  );
  const matches = match(
    forms.map(({ script }) => script).filter((script) => script.words.length > 0),
    pieces,
    document.timelines,
    words,
  );

  const texts = new Map<ExtractedFile, string>();
  for (const { file, script, kept } of forms) {
    const found = matches.pieces.get(script);
    // Where a register has parted the two meanings of such a name, only the decompiled text converts rightly.
    const earlyUses = found?.reduce((sum, piece) => sum + piece.earlyUses, 0);
    if (found && earlyUses === script.earlyUses && !texts.has(file))
      texts.set(file, `${[kept ?? [], found.map(({ text }) => text.trimEnd())].flat().join("\n\n")}\n`);
  }
  const wordless = new Set(forms.flatMap(({ file, script }) => (script.words.length === 0 ? file : [])));
  const unmatched = decompiled.filter((file) => file.place && !texts.has(file) && !wordless.has(file));
  const changed = new Set(forms.flatMap(({ file, script }) => (matches.changed.includes(script) ? file : [])));
  const names = [...matches.symbols].flatMap(([id, { name }]) =>
    UNNAMED.test(name!) ? [] : [[id, name!.trim()] as const],
  );
  return {
    files: decompiled.map((file) => (texts.has(file) ? { ...file, text: texts.get(file)! } : file)),
    symbolNames: Object.fromEntries(names),
    unmatched,
    changed: unmatched.filter((file) => changed.has(file)),
    written: texts.size + unmatched.length,
  };
}
