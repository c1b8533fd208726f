import type { MovieClip } from "../../../api/display/movie-clip.js";
import type { TextField } from "../../../api/display/text-field.js";
import { TextFormat } from "../../../api/text/text-format.js";
import type { Box } from "./shapes.js";
import type { Theme } from "./theme.js";

export function addField(parent: MovieClip, name: string): TextField {
  const field = parent.createTextField(name, parent.getNextHighestDepth(), 0, 0, 0, 0);
  field.selectable = false;
  return field;
}

export function textFormatOf(theme: Theme, color: number, align = theme.textAlign): TextFormat {
  return new TextFormat(theme.font, theme.fontSize, color, theme.bold, theme.italic, theme.underline, "", "", align);
}

export function textColorOf(theme: Theme, enabled: boolean): number {
  return enabled ? theme.text : theme.disabledText;
}

export function placeField(field: TextField, { x, y, width, height }: Box): void {
  Object.assign(field, { _x: x, _y: y, _width: Math.max(0, width), _height: Math.max(0, height) });
}

/** The part of a box that one line of text takes, half way down. */
export function lineBox(box: Box, format: TextFormat): Box {
  const height = Math.min(format.getTextExtent("x").textFieldHeight, box.height);
  return { ...box, y: box.y + Math.round((box.height - height) / 2), height };
}

/** Shows one line of plain text in a box. */
export function showCaption(field: TextField, text: string, box: Box, theme: Theme, format: TextFormat): void {
  field.embedFonts = theme.embedFonts;
  field.setNewTextFormat(format);
  field.text = text;
  placeField(field, lineBox(box, format));
}
