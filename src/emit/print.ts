import { type Context, print } from "esrap";
import typescript from "esrap/languages/ts";
import type { Origin } from "../compile-result.js";
import type { Comment, Span } from "../parse/ast.js";
import { block, type TsNode } from "./tree.js";

type Visitor = (node: TsNode, context: Context) => void;

export function printModule(body: TsNode[]): string {
  return run(body).code + "\n";
}

/** Where each piece of the text that `printModule` gives came from. */
export function printOrigins(body: TsNode[]): Origin[] {
  const spans: Span[] = [];
  const lines = run(body, spans).map.mappings as number[][][];
  return lines.flatMap((segments, index) =>
    segments.map(([column, , span]) => ({ line: index + 1, column, source: spans[span] })),
  );
}

function run(body: TsNode[], spans?: Span[]): ReturnType<typeof print> {
  const around = (node: TsNode, context: Context, visit: (node: TsNode) => void): void => {
    if (!spans && !node.trivia) return visit(node);
    for (const comment of node.trivia?.leading ?? []) writeLeading(comment, node, context);
    // esrap maps positions to source lines, so the index of a span passes for a line.
    if (spans && node.origin) context.location(spans.push(node.origin), 0);
    visit(node);
    for (const comment of node.trivia?.trailing ?? []) {
      context.space();
      writeComment(comment, context);
    }
  };
  const visitors = { ...STOCK, ...LAYOUT, _: around } as unknown as Parameters<typeof print>[1];
  return print({ type: "Program", body } as never, visitors, { indent: "  ", sourceMapEncodeMappings: false });
}

function writeComment({ type, value }: Comment, context: Context): void {
  // A directive in a comment of the source must not switch off the type checker.
  const text = value.replace(/@ts-(?=ignore|nocheck|expect-error)/g, "@ts ");
  if (type === "Line") {
    context.write(`//${text.replace(/[\u2028\u2029]/g, " ")}`);
    return context.newline();
  }
  `/*${text}*/`.split("\n").forEach((line, index, lines) => {
    if (index > 0) context.newline();
    if (line !== "" || lines[index - 1] === "") context.write(line);
    else context.margin();
  });
}

function writeLeading(comment: Comment, node: TsNode, context: Context): void {
  writeComment(comment, context);
  if (comment.blankLineAfter) context.margin();
  const isInline =
    comment.type === "Block" && !comment.value.includes("\n") && /Expression$|^Literal$|^Identifier$/.test(node.type);
  if (isInline) context.space();
  else context.newline();
}

function visit(node: unknown, context: Context): void {
  context.visit(node as Parameters<Context["visit"]>[0]);
}

/** One item a line, with the blank lines of the source. */
function writeLines(items: TsNode[], closing: Comment[] | undefined, context: Context, separator = ""): void {
  items.forEach((item, index) => {
    if (index > 0 && item.trivia?.blankLineBefore) context.margin();
    if (index > 0) context.newline();
    visit(
      separator ? { type: "Separated", item: { ...item, trivia: undefined }, separator, trivia: item.trivia } : item,
      context,
    );
  });
  for (const comment of closing ?? []) {
    context.newline();
    writeComment(comment, context);
    if (comment.blankLineAfter) context.margin();
  }
}

function writeBraces(items: TsNode[], closing: Comment[] | undefined, context: Context, separator?: string): void {
  if (items.length === 0 && !closing?.length) return context.write("{}");
  context.write("{");
  context.indent();
  context.newline();
  writeLines(items, closing, context, separator);
  context.dedent();
  context.newline();
  context.write("}");
}

const STOCK = typescript({ quotes: "double" }) as unknown as Record<string, Visitor>;

/** esrap spaces statements by rules of its own; these keep the source's layout instead. */
const LAYOUT: Record<string, Visitor> = {
  Program: (node, context) => writeLines(node.body as TsNode[], undefined, context),
  BlockStatement: (node, context) => writeBraces(node.body as TsNode[], node.trivia?.closing, context),
  IfStatement(node, context) {
    const consequent = node.consequent as TsNode;
    // Without braces, a comment there would stand between the branch and its `else`.
    const isParted =
      node.alternate && consequent.type !== "BlockStatement" && consequent.trivia?.trailing?.at(-1)?.type === "Line";
    STOCK.IfStatement(isParted ? { ...node, consequent: block([consequent]) } : node, context);
  },
  SwitchStatement(node, context) {
    context.write("switch (");
    visit(node.discriminant, context);
    context.write(") ");
    writeBraces(node.cases as TsNode[], node.trivia?.closing, context);
  },
  SwitchCase(node, context) {
    context.write(node.test ? "case " : "default");
    if (node.test) visit(node.test, context);
    context.write(":");
    context.indent();
    context.newline();
    writeLines(node.consequent as TsNode[], undefined, context);
    context.dedent();
  },
  ObjectExpression(node, context) {
    const properties = node.properties as TsNode[];
    if (
      node.multiline ||
      node.trivia?.closing ||
      properties.some(({ trivia }) => trivia?.leading?.length || trivia?.trailing?.length)
    ) {
      return writeBraces(properties, node.trivia?.closing, context, ",");
    }
    context.write("{");
    properties.forEach((property, index) => {
      context.write(index > 0 ? ", " : " ");
      visit(property, context);
    });
    context.write(properties.length > 0 ? " }" : "}");
  },
  Separated(node, context) {
    visit(node.item, context);
    context.write(node.separator as string);
  },
  Braced(node, context) {
    for (const part of node.heading as (string | TsNode)[]) {
      if (typeof part === "string") context.write(part);
      else visit(part, context);
    }
    context.write(" ");
    visit(node.block, context);
  },
  Line(node, context) {
    context.write(node.text as string);
    if (node.initial) {
      context.write(" = ");
      visit(node.initial, context);
    }
    context.write(";");
  },
  Verbatim: (node, context) => context.write(node.text as string),
  Nothing: () => undefined,
};
