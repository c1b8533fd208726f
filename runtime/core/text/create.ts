import type { ClipNode } from "../display/clip-node.js";
import { boundsFrom } from "../geometry/geometry.js";
import { enterStage } from "../display/instantiate.js";
import type { TextCharacter } from "../library/model.js";
import type { Movie } from "../library/movie.js";
import { DEFAULT_FORMAT, type Format } from "./format.js";
import { TextNode } from "./text-node.js";

/** For `createTextField`. */
export function createTextNode(
  parent: ClipNode,
  name: string,
  depth: number,
  [x, y, width, height]: number[],
): TextNode {
  const node = new TextNode(parent.movie, boundsFrom([0, 0, Math.abs(width), Math.abs(height)]));
  node.x = x;
  node.y = y;
  enterStage(node, parent, depth, name);
  return node;
}

/** An instance of a library's text field. */
export function instantiateText(movie: Movie, character: TextCharacter): TextNode {
  const node = new TextNode(movie, boundsFrom(character.bounds));
  const { options, document, view } = node;
  for (const flag of ["input", "password", "embedFonts", "border"] as const) options[flag] = character[flag] ?? false;
  options.background = options.border;
  options.selectable = character.selectable ?? true;
  options.maxChars = character.maxChars ?? 0;
  view.wordWrap = character.wordWrap ?? false;
  view.autoSize = character.autoSize ? "left" : "none";
  document.newFormat = formatOf(movie, character);
  document.html = character.html ?? false;
  document.multiline = character.multiline ?? false;
  document.htmlText = character.text ?? "";
  node.binding.path = character.variable || null;
  return node;
}

function formatOf(movie: Movie, character: TextCharacter): Format {
  const { font: id = DEFAULT_FORMAT.font, size = DEFAULT_FORMAT.size, color = "#000000", align = "left" } = character;
  const { leftMargin = 0, rightMargin = 0, indent = 0, leading = 0 } = character;
  const found = movie.character(id);
  const { name, bold = false, italic = false } = found?.type === "font" ? found : { name: String(id) };
  return {
    ...DEFAULT_FORMAT,
    font: name,
    // Markup says for itself what is bold or italic.
    bold: bold && !character.html,
    italic: italic && !character.html,
    size,
    color: parseInt(color.slice(1, 7), 16),
    align,
    leftMargin,
    rightMargin,
    indent,
    leading,
  };
}
