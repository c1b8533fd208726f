import { DEFAULT_FORMAT, type Format, type FormatChanges } from "./format.js";
import { parseHtml } from "./html-parse.js";
import { writeHtml } from "./html-write.js";
import { sheetOf } from "./sheets.js";
import { StyledText } from "./styled-text.js";

/** The text of a field, with its selection and the settings that decide how markup is read. */
export class TextDocument {
  content = new StyledText();
  /** What text gets when it is assigned or typed. */
  newFormat: Format = DEFAULT_FORMAT;
  html = false;
  multiline = false;
  condenseWhite = false;
  styleSheet: object | undefined = undefined;
  /** The end of the selection that stays while the other, the caret, moves. */
  anchor = 0;
  caret = 0;
  /** The markup as it was assigned, kept while a style sheet formats it. */
  private source: string | undefined = undefined;

  constructor(private readonly onChanged: () => void) {}

  get text(): string {
    return this.content.text;
  }

  set text(text: string) {
    if (this.styleSheet) this.htmlText = text;
    // The same text again keeps the format that it has.
    else if (text !== this.text || text === "") this.setContent(StyledText.plain(text, this.newFormat));
  }

  get htmlText(): string {
    return this.html || this.styleSheet ? (this.source ?? writeHtml(this.content)) : this.text;
  }

  set htmlText(html: string) {
    if (!this.html && !this.styleSheet) {
      this.text = html;
      return;
    }
    this.source = this.styleSheet && html;
    const { newFormat: format, multiline, condenseWhite } = this;
    this.setContent(
      parseHtml(html, { format, multiline, condenseWhite, styleOf: (selector) => this.styleOf(selector) }),
    );
  }

  get selection(): [start: number, end: number] {
    return [Math.min(this.anchor, this.caret), Math.max(this.anchor, this.caret)];
  }

  select(anchor: number, caret: number): void {
    this.anchor = this.clamp(anchor);
    this.caret = this.clamp(caret);
  }

  clamp(index: number): number {
    return Math.min(Math.max(index, 0), this.text.length);
  }

  styleOf(selector: string): FormatChanges | undefined {
    return this.styleSheet && sheetOf(this.styleSheet).formats.get(selector);
  }

  useStyleSheet(styleSheet: object | undefined): void {
    if (this.styleSheet) sheetOf(this.styleSheet).observers.delete(this.applyStyles);
    this.styleSheet = styleSheet;
    if (styleSheet) sheetOf(styleSheet).observers.add(this.applyStyles);
    else this.source = undefined;
    this.applyStyles();
  }

  replace(start: number, end: number, text: string, format = this.newFormat): void {
    this.source = undefined;
    this.setContent(this.content.replace(start, end, text, format));
  }

  /** Leaves the caret after the new text. */
  replaceSelection(text: string, format = this.newFormat): void {
    const [start, end] = this.selection;
    const lengthAfter = this.text.length - end;
    this.replace(start, end, text, format);
    this.anchor = this.caret = this.text.length - lengthAfter;
  }

  restyle(start: number, end: number, changes: FormatChanges): void {
    this.setContent(this.content.restyle(start, end, changes));
  }

  private readonly applyStyles = (): void => {
    if (this.source !== undefined) this.htmlText = this.source;
  };

  private setContent(content: StyledText): void {
    this.content = content;
    this.select(this.anchor, this.caret);
    this.onChanged();
  }
}
