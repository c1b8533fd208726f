/** The author's scripts, cut into the pieces that Flash compiles separately. */
import type { IncludeDirective, Program, Statement } from "../../parse/ast.js";
import { parse } from "../../parse/parse.js";
import { Bag } from "./bag.js";
import type { FlaTimeline } from "./document.js";
import { fingerprint, type Dialect, type Fingerprint } from "./fingerprint.js";

export type PieceKind = "frame" | "init" | "handlers";

export interface Piece extends Fingerprint {
  timeline: FlaTimeline;
  kind: PieceKind;
  text: string;
  bag: Bag;
}

export function parsed(text: string): Program | undefined {
  return parse({ path: "", text }).program;
}

export function withPlainLineEnds(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

/** `includedText` gives the text of an included file, if there is one. */
export function piecesOf(
  timeline: FlaTimeline,
  dialect: Dialect,
  includedText: (directive: IncludeDirective) => string | undefined,
): Piece[] {
  return timeline.scripts.flatMap((script) => {
    let program = parsed(withPlainLineEnds(script.text));
    if (!program) return [];
    // An `#initclip` block goes to another place than the rest, so one in an included file cannot stay there.
    const inlined = replaced(program, (node) => {
      const text = node.type === "IncludeDirective" ? includedText(node) : undefined;
      return text && /^\s*#initclip/im.test(text) ? text : undefined;
    });
    if (inlined !== program.sourceFile.text) program = parsed(inlined);
    return (program ? split(program) : []).flatMap(({ kind, text, body }) => {
      const { words, details, earlyUses } = fingerprint(body, dialect);
      return words.length > 0 ? { timeline, kind, text, words, details, earlyUses, bag: new Bag(words) } : [];
    });
  });
}

/** The text with some of its top-level statements replaced. */
export function replaced({ body, sourceFile }: Program, replacement: (node: Statement) => string | undefined): string {
  return body.reduceRight((text, node) => {
    const other = replacement(node);
    return other === undefined ? text : text.slice(0, node.start) + other + text.slice(node.end);
  }, sourceFile.text);
}

function split(program: Program): { kind: PieceKind; text: string; body: Statement[] }[] {
  const { text } = program.sourceFile;
  const blocks = program.body.filter((node) => node.type === "InitClipBlock");
  const body = program.body.filter((node) => node.type !== "InitClipBlock");
  if (blocks.length === 0)
    return [{ kind: body.some(({ type }) => type === "EventHandler") ? "handlers" : "frame", text, body }];

  // The order in the movie already follows the numbers after `#initclip`.
  const inner = (node: Statement): string =>
    text.slice(node.start, node.end).replace(/^#initclip[^\S\n]*-?\d*\n?|#endinitclip$/gi, "");
  const imports = body.filter(({ type }) => type === "ImportDeclaration");
  if (blocks.length === 1 && imports.length === body.length) {
    return [
      {
        kind: "init",
        text: replaced(program, (node) => (node === blocks[0] ? inner(node) : undefined)),
        body: blocks[0].body,
      },
    ];
  }
  const head = imports.map(({ start, end }) => `${text.slice(start, end)}\n`).join("");
  return [
    ...blocks.map((block) => ({ kind: "init" as const, text: head + inner(block), body: block.body })),
    { kind: "frame", text: replaced(program, ({ type }) => (type === "InitClipBlock" ? "" : undefined)), body },
  ];
}
