import { settings } from "../settings.js";
import { tokenize } from "../markup/tokenize.js";
import type { Format, FormatChanges } from "./format.js";
import { inlineImage, tagFormat } from "./html-attributes.js";
import { normalizeLineBreaks, StyledText, type Run } from "./styled-text.js";

export interface HtmlOptions {
  /** The format of text outside any tag. */
  format: Format;
  /** From SWF 7 on, only a multiline field breaks lines at tags. */
  multiline: boolean;
  condenseWhite: boolean;
  /** Looks up a selector, in lower case, in the field's style sheet. */
  styleOf?(selector: string): FormatChanges | undefined;
}

interface Element {
  name: string;
  format: Format;
  /** A line break follows it. */
  block: boolean;
}

const INLINE_TAGS = ["a", "b", "i", "u", "font", "span", "textformat"];

/** Reads Flash's subset of HTML. Unknown tags are dropped and their text is kept. A malformed tag ends the text. */
export function parseHtml(html: string, options: HtmlOptions): StyledText {
  const reader = new HtmlReader(options);
  for (const token of tokenize(html)) {
    if (token.kind === "text") reader.text(token.text);
    else if (token.kind === "end") reader.close(token.name.toLowerCase());
    else if (token.kind === "start") {
      const name = token.name.toLowerCase();
      reader.open(name, new Map(Array.from(token.attributes, ([key, value]) => [key.toLowerCase(), value])));
      if (token.isEmpty) reader.close(name);
    }
  }
  return new StyledText(reader.runs);
}

class HtmlReader {
  readonly runs: Run[] = [];
  private readonly elements: Element[] = [];
  /** Paragraphs do not nest: the first end tag ends the one that is open. */
  private inParagraph = false;
  private closedFont: Format | undefined = undefined;

  constructor(private readonly options: HtmlOptions) {}

  private get format(): Format {
    return this.elements.at(-1)?.format ?? this.options.format;
  }

  private get lastCharacter(): string {
    return this.runs.at(-1)?.text.at(-1) ?? "\r";
  }

  text(source: string): void {
    if (settings.swfVersion < 8 && /^[ \t\r\n]*$/.test(source)) return;
    let text = source;
    if (this.options.condenseWhite) {
      text = text.replace(/[ \t\r\n]+/g, " ");
      if (settings.swfVersion >= 8 && " \r".includes(this.lastCharacter)) text = text.replace(/^ /, "");
    }
    this.append(normalizeLineBreaks(text));
  }

  open(name: string, attributes: ReadonlyMap<string, string>): void {
    if (name === "br" || name === "sbr") return this.breakLine();
    if (name === "tab") return this.append("\t");
    if (name === "img") return this.append(" ", { ...this.format, image: inlineImage(attributes) });
    if (name === "p") this.inParagraph = true;
    if (name === "li" && this.lastCharacter !== "\r") this.breakLine();

    const style = (selector: string): FormatChanges | undefined => this.options.styleOf?.(selector.toLowerCase());
    const tagStyle = INLINE_TAGS.includes(name) && name !== "a" ? undefined : style(name);
    const styled = {
      ...this.format,
      ...tagStyle,
      ...(name === "a" ? style("a:link") : undefined),
      ...(attributes.has("class") ? style(`.${attributes.get("class")}`) : undefined),
    };
    const format = { ...styled, ...tagFormat(name, attributes, styled) };
    if (this.format.display === "none") format.display = "none";
    const isStyledBlock = tagStyle !== undefined && name !== "a" && format.display === "block";
    this.elements.push({ name, format, block: name === "li" || isStyledBlock });
  }

  /** Flash ignores an end tag that does not match the innermost open one. */
  close(name: string): void {
    const element = this.elements.at(-1);
    if (element?.name !== name) return;
    if (name === "font") this.closedFont = element.format;
    if (name === "p") this.endParagraph();
    else if (element.block) this.breakLine();
    this.elements.pop();
  }

  /** The break is in the font that was closed last, which gives an empty paragraph its height. */
  private endParagraph(): void {
    if (!this.inParagraph) return;
    this.inParagraph = false;
    const { font, size, color, letterSpacing, kerning } = this.closedFont ?? this.format;
    const plain = { bold: false, italic: false, underline: false, url: "", target: "" };
    this.breakLine({ ...this.format, ...plain, font, size, color, letterSpacing, kerning });
  }

  private breakLine(format = this.format): void {
    if (this.options.multiline || settings.swfVersion < 7) this.append("\r", format);
  }

  private append(text: string, format = this.format): void {
    if (text !== "" && format.display !== "none") this.runs.push({ text, format });
  }
}
