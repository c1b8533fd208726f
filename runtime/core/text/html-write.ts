import { encodeEntities } from "../markup/entities.js";
import type { Format, InlineImage } from "./format.js";
import { StyledText, type Run } from "./styled-text.js";

/** The markup that Flash gives back from `htmlText`: upper-case tags, and every paragraph's format in full. */
export function writeHtml(content: StyledText): string {
  return content
    .paragraphs()
    .filter((runs) => runs.length > 0)
    .map(writeParagraph)
    .join("");
}

function writeParagraph(runs: Run[]): string {
  const { format } = runs[0];
  const { align, bullet, leftMargin, rightMargin, indent, leading, blockIndent, tabStops } = format;
  const layout = { align, bullet, leftMargin, rightMargin, indent, leading, blockIndent, tabStops };
  const body = writeRuns(new StyledText(runs).restyle(0, Infinity, layout).runs);
  const paragraph = bullet ? `<LI>${body}</LI>` : `<P ALIGN="${align.toUpperCase()}">${body}</P>`;
  const spacing = Object.entries({
    LEFTMARGIN: leftMargin,
    RIGHTMARGIN: rightMargin,
    INDENT: indent,
    LEADING: leading,
    BLOCKINDENT: blockIndent,
    TABSTOPS: tabStops.join(),
  })
    .filter(([, value]) => value)
    .map(([name, value]) => ` ${name}="${value}"`)
    .join("");
  return spacing ? `<TEXTFORMAT${spacing}>${paragraph}</TEXTFORMAT>` : paragraph;
}

/** A new font opens a tag inside the current one; a return to a font that is still open closes the tags within it. */
function writeRuns(runs: readonly Run[]): string {
  const openFonts: string[][] = [];
  let html = "";
  for (const run of runs) {
    const font = fontAttributes(run.format);
    const index = openFonts.findIndex((open) => open.join() === font.join());
    if (index >= 0) html += "</FONT>".repeat(openFonts.splice(index + 1).length);
    else {
      const outer = openFonts.at(-1) ?? [];
      html += `<FONT ${font.filter((attribute) => !outer.includes(attribute)).join(" ")}>`;
      openFonts.push(font);
    }
    html += writeRun(run);
  }
  return html + "</FONT>".repeat(openFonts.length);
}

function fontAttributes({ font, size, color, letterSpacing, kerning }: Format): string[] {
  return [
    `FACE="${encodeEntities(font)}"`,
    `SIZE="${size}"`,
    `COLOR="#${(color & 0xffffff).toString(16).toUpperCase().padStart(6, "0")}"`,
    `LETTERSPACING="${letterSpacing}"`,
    `KERNING="${Number(kerning)}"`,
  ];
}

function writeRun({ text, format }: Run): string {
  let html = format.image ? writeImage(format.image) : encodeEntities(text.replace("\r", ""));
  if (format.underline) html = `<U>${html}</U>`;
  if (format.italic) html = `<I>${html}</I>`;
  if (format.bold) html = `<B>${html}</B>`;
  if (!format.url) return html;
  return `<A HREF="${format.url.replaceAll('"', "&quot;")}" TARGET="${encodeEntities(format.target)}">${html}</A>`;
}

function writeImage(image: InlineImage): string {
  const attributes = Object.entries(image)
    .filter(([, value]) => value !== undefined && value !== "")
    .map(([name, value]) => `${name.toUpperCase()}="${encodeEntities(String(value))}"`);
  return `<IMG ${attributes.join(" ")}>`;
}
