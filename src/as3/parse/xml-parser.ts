import { tokTypes as tt } from "acorn";
import type { Expression, XmlLiteral } from "./ast.js";
import { Tokenizer } from "./tokenizer.js";

/** Markup in which `{` is text. */
const VERBATIM = [
  ["<!--", "-->"],
  ["<![CDATA[", "]]>"],
  ["<?", "?>"],
];

/** `<?xml ?>` and the instructions after it belong to the element that follows. */
const DECLARATION = /(?:<\?(?:[^?]|\?(?!>))*\?>\s*(?=<))+/y;

/** Finds the end of an XML literal and the `{expressions}` in it. The runtime parses the rest. */
export class XmlParser extends Tokenizer {
  protected parseXmlLiteral(): XmlLiteral {
    const { input, start } = this;
    const isList = input.startsWith("<>", start);
    const texts: string[] = [];
    const expressions: Expression[] = [];
    let textStart = isList ? start + 2 : start;
    let at = start;
    let depth = 0;

    const skipPast = (end: string, from: number): void => {
      const found = input.indexOf(end, from);
      if (found < 0) this.raise(start, `This XML literal lacks a closing ${end}`);
      at = found + end.length;
    };
    const skipCharacter = (): void => {
      if (at >= input.length) this.raise(start, "This XML literal does not end");
      if (input[at++] !== "{") return;
      texts.push(input.slice(textStart, at - 1));
      this.resumeAt(at);
      expressions.push(this.parseExpression());
      if (this.type !== tt.braceR) this.unexpected();
      at = textStart = this.end;
    };
    const skipTag = (): void => {
      const isEnd = input[at + 1] === "/";
      while (input[at] !== ">") {
        if (input[at] === '"' || input[at] === "'") skipPast(input[at], at + 1);
        else skipCharacter();
      }
      if (isEnd) depth--;
      else if (input[at - 1] !== "/") depth++;
      at++;
    };

    DECLARATION.lastIndex = start;
    if (DECLARATION.test(input)) at = DECLARATION.lastIndex;
    do {
      const [open, close] = VERBATIM.find(([one]) => input.startsWith(one, at)) ?? [];
      if (open) skipPast(close!, at + open.length);
      else if (input[at] === "<") skipTag();
      else skipCharacter();
    } while (depth > 0);
    texts.push(input.slice(textStart, isList ? input.lastIndexOf("<", at - 1) : at));
    this.resumeAt(at);
    return this.build(start, "XmlLiteral", { isList, texts, expressions });
  }
}
