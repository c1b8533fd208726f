import type { BlockStatement, Comment, Node, Statement, Trivia } from "./ast.js";
import { forEachChild } from "./walk.js";

export interface SourceComment {
  type: Comment["type"];
  value: string;
  start: number;
  end: number;
  /** Where the first token after it starts. */
  nextToken: number;
}

const BLANK_LINE_AHEAD = /[^\S\n]*\n[^\S\n]*\n/y;
const NEXT_BRANCH = /else\b|catch\b|finally\b/y;

/** Hands every comment, and every blank line between anchors, to an anchor of the tree. */
export function attachTrivia(root: Node, comments: readonly SourceComment[], children = forEachChild): void {
  new TriviaAttacher(root.sourceFile.text, comments, children).visit(root, root);
}

class TriviaAttacher {
  /** The first comment that has no anchor yet. */
  private cursor = 0;

  constructor(
    private readonly text: string,
    private readonly comments: readonly SourceComment[],
    private readonly children: typeof forEachChild,
  ) {}

  /** `limit` is how far the trailing comments of a switch case's last statement may reach. */
  visit(node: Node, anchor: Node, limit = node.end): void {
    switch (node.type) {
      case "Program":
      case "InitClipBlock":
        return this.visitEnclosed(node, node.body);
      case "BlockStatement":
        return this.visitBlock(node, anchor);
      case "ClassDeclaration":
        this.leadUpTo(node.start, anchor);
        return this.visitEnclosed(node, node.body);
      case "ObjectExpression":
        this.leadUpTo(node.start, anchor);
        return this.visitEnclosed(node, node.properties);
      case "SwitchStatement":
        this.visit(node.discriminant, anchor);
        return this.visitEnclosed(node, node.cases);
      case "SwitchCase":
        if (node.test) this.visit(node.test, anchor);
        return this.visitList(node.consequent, limit);
      case "ArrayExpression":
        this.leadUpTo(node.start, anchor);
        return this.visitList(node.elements.filter(Boolean), node.end);
      case "CallExpression":
      case "NewExpression":
        this.visit(node.callee, anchor);
        this.leadUpTo(node.callee.end, anchor);
        return this.visitList(node.arguments, node.end);
      case "IfStatement":
        this.visit(node.test, anchor);
        this.visitBranch(node.consequent, anchor, node.alternate?.start ?? node.end);
        if (node.alternate?.type === "IfStatement") this.visit(node.alternate, anchor);
        else if (node.alternate) this.visitBranch(node.alternate, anchor, node.end);
        return;
      case "Identifier":
      case "Literal":
      case "ThisExpression":
        return;
      default:
        return this.visitChildren(node, anchor);
    }
  }

  private visitChildren(node: Node, anchor: Node): void {
    this.children(node, (child) => {
      if ("body" in node && child === node.body) this.visitBranch(child, anchor, node.end);
      else this.visit(child, anchor);
    });
  }

  private visitBranch(branch: Statement, anchor: Node, limit: number): void {
    if (branch.type === "BlockStatement") this.visitBlock(branch, anchor);
    else if (branch.type !== "EmptyStatement") this.visitList([branch], limit, false);
  }

  /** A comment just before the brace, or before the `else` that leads to it, is about the block and moves into it. */
  private visitBlock(block: BlockStatement, anchor: Node): void {
    const aboutBlock = ({ nextToken }: SourceComment): boolean => {
      NEXT_BRANCH.lastIndex = nextToken;
      return nextToken === block.start || NEXT_BRANCH.test(this.text);
    };
    const outside = this.take(block.start, (comment) => !aboutBlock(comment));
    add(anchor, "leading", outside);
    if (block.end > block.start) this.visitEnclosed(block, block.body);
  }

  private visitEnclosed(owner: Node, items: readonly Node[]): void {
    this.visitList(items, owner.end);
    add(owner, "closing", this.take(owner.end));
  }

  private visitList(items: readonly Node[], end: number, spaced = true): void {
    for (let i = 0; i < items.length; i++) {
      const item = items[i];
      const limit = i + 1 < items.length ? items[i + 1].start : end;
      if (spaced && i > 0 && this.followsBlankLine(item)) (item.trivia ??= {}).blankLineBefore = true;
      this.leadUpTo(item.start, item);
      this.visit(item, item, limit);
      this.leadUpTo(item.end, item);
      if (this.hasCommentBefore(limit)) {
        add(
          item,
          "trailing",
          this.take(limit, (comment) => this.trails(comment, item, limit)),
        );
      }
    }
  }

  /** In `f(a, /* size *\/ b)` the comment is on the line of `a`, but it is about `b`. */
  private trails(comment: SourceComment, item: Node, nextItem: number): boolean {
    if (this.text.slice(item.end, comment.start).includes("\n")) return false;
    return comment.nextToken !== nextItem || this.text.slice(comment.end, nextItem).includes("\n");
  }

  private followsBlankLine(item: Node): boolean {
    const metadata = "metadata" in item ? item.metadata[0] : undefined;
    const start = Math.min(item.start, metadata?.start ?? Infinity, this.comments[this.cursor]?.start ?? Infinity);
    let lineEnds = 0;
    for (let i = start - 1; i >= 0 && lineEnds < 2; i--) {
      const code = this.text.charCodeAt(i);
      if (code === 10) lineEnds++;
      else if (code !== 32 && code !== 9 && code !== 160) break;
    }
    return lineEnds === 2;
  }

  private leadUpTo(position: number, anchor: Node): void {
    if (this.hasCommentBefore(position)) add(anchor, "leading", this.take(position));
  }

  private hasCommentBefore(position: number): boolean {
    return this.cursor < this.comments.length && this.comments[this.cursor].start < position;
  }

  private take(before: number, accepts?: (comment: SourceComment) => boolean): Comment[] {
    const taken: Comment[] = [];
    while (this.hasCommentBefore(before) && (accepts?.(this.comments[this.cursor]) ?? true)) {
      taken.push(this.toComment(this.comments[this.cursor++]));
    }
    return taken;
  }

  private toComment({ type, value, start, end }: SourceComment): Comment {
    const comment: Comment = { type, value: type === "Line" ? value.trimEnd() : this.dedent(value, start) };
    BLANK_LINE_AHEAD.lastIndex = end;
    if (BLANK_LINE_AHEAD.test(this.text)) comment.blankLineAfter = true;
    return comment;
  }

  private dedent(value: string, start: number): string {
    if (!value.includes("\n")) return value;
    const line = this.text.slice(this.text.lastIndexOf("\n", start) + 1, start);
    const indent = line.length - line.trimStart().length;
    return value.replace(/\n([^\S\n]*)/g, (_, space: string) => `\n${space.slice(indent)}`);
  }
}

function add(node: Node, place: Exclude<keyof Trivia, "blankLineBefore">, comments: Comment[]): void {
  if (comments.length === 0) return;
  const trivia = (node.trivia ??= {});
  trivia[place] = trivia[place]?.concat(comments) ?? comments;
}
