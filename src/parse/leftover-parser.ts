import { tokTypes as tt } from "acorn";
import { undecompiledCode } from "../diagnostics/parse.js";
import type { BaseNode, BlockStatement, Statement, UndecompiledCode } from "./ast.js";
import { ParseFailure } from "./failure.js";
import { StatementParser } from "./statement-parser.js";
import { leftoverToken } from "./tokenizer.js";

const OPENERS = new Set([tt.braceL, tt.parenL, tt.bracketL]);
const CLOSERS = new Set([tt.braceR, tt.parenR, tt.bracketR]);

/** What JPEXS writes in place of code that it failed on, or took too long over. The words depend on its language. */
const STUB = /throw new flash\.errors\.IllegalOperationError\("[^"\n]*"\);/y;
const STUB_COMMENT = /^\r?\n(?:\s*\* .*\r?\n){2,}\s*$/;

/** Confines a decompiler's stack code to the function, or else the top-level statement, that holds it. */
export class LeftoverParser extends StatementParser {
  private readonly hasLeftovers = this.input.includes("§");

  override parseThrowStatement(node: BaseNode): Statement {
    const comment = this.comments.at(-1);
    const isStub = comment?.nextToken === this.start && STUB_COMMENT.test(comment.value) && this.sees(STUB, this.start);
    const statement = super.parseThrowStatement(node);
    if (!isStub) return statement;
    const cause = comment.value
      .trim()
      .split(/\s*\n\s*/)
      .at(-1)!
      .slice("* ".length);
    this.diagnostics.push(undecompiledCode(statement, `The decompiler gave up here (${cause})`));
    return this.finish<UndecompiledCode>(node.start, { type: "UndecompiledCode", text: "" });
  }

  protected override parseCallableBody(): BlockStatement {
    if (!this.hasLeftovers) return super.parseCallableBody();
    const body = this.orLeftover(
      () => super.parseCallableBody(),
      () => true,
    );
    if (body.type === "BlockStatement") return body;
    const inner = { ...body, start: body.start + 1, end: body.end - 1, text: body.text.slice(1, -1).trim() };
    return this.finish<BlockStatement>(body.start, { type: "BlockStatement", body: [inner] });
  }

  protected parseScriptStatement(): Statement {
    if (!this.hasLeftovers) return this.parseStatement(null);
    return this.orLeftover(
      () => this.parseStatement(null),
      (last) => (last === ";" || last === "}") && this.type !== tt._else,
    );
  }

  /** Parses; where that fails, skips the construct instead, provided that it holds stack code. */
  private orLeftover<T>(parse: () => T, endsAfter: (lastCharacter: string) => boolean): T | UndecompiledCode {
    const { start, labels } = this;
    const [reported, labelCount] = [this.diagnostics.length, labels.length];
    try {
      return parse();
    } catch (error) {
      if (!(error instanceof ParseFailure)) throw error;
      this.rewind(start);
      const leftover = this.skipConstruct(endsAfter);
      if (!leftover) throw error;
      this.diagnostics.length = reported;
      const written = this.input.slice(leftover.start, leftover.end);
      this.diagnostics.push(
        undecompiledCode(
          { sourceFile: this.file, ...leftover },
          `The decompiler left ${written} here, which is no ActionScript`,
        ),
      );
      labels.length = labelCount;
      const text = this.input.slice(start, this.lastTokEnd);
      return this.finish<UndecompiledCode>(start, { type: "UndecompiledCode", text });
    }
  }

  /** Returns the place of the first stack code among the skipped tokens. */
  private skipConstruct(endsAfter: (lastCharacter: string) => boolean): { start: number; end: number } | undefined {
    let first: { start: number; end: number } | undefined;
    let depth = 0;
    while (this.type !== tt.eof) {
      if (this.type === leftoverToken || this.atQuotedPath) first ??= { start: this.start, end: this.end };
      else if (OPENERS.has(this.type)) depth++;
      else if (CLOSERS.has(this.type)) depth--;
      this.next();
      if (depth <= 0 && endsAfter(this.input[this.lastTokEnd - 1])) break;
    }
    return depth === 0 ? first : undefined;
  }
}
