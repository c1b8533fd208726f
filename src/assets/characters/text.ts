import type { GlyphRun, StaticTextCharacter, TextCharacter } from "../../../runtime/core/library/model.js";
import { readBounds, readColor, readMatrix } from "../swf/records.js";
import type { MovieStream } from "../swf/stream.js";
import { defined, isIdentity, pixels, unless } from "../values.js";

const RunFlag = { x: 0x01, y: 0x02, color: 0x04, font: 0x08 };

/** DefineText and, with alpha, DefineText2. */
export function readStaticText(stream: MovieStream, hasAlpha: boolean): StaticTextCharacter {
  stream.skip(2); // The id.
  const [bounds, matrix] = [readBounds(stream), readMatrix(stream)];
  const [indexBits, advanceBits] = [stream.readUint8(), stream.readUint8()];
  const runs: GlyphRun[] = [];
  let [font, size, color, x, y] = [0, 0, "#000000", 0, 0];
  while (stream.peekUint8() !== 0) {
    const flags = stream.readUint8();
    if (flags & RunFlag.font) font = stream.readUint16LE();
    if (flags & RunFlag.color) color = readColor(stream, hasAlpha);
    if (flags & RunFlag.x) x = stream.readSint16LE();
    if (flags & RunFlag.y) y = stream.readSint16LE();
    if (flags & RunFlag.font) size = stream.readUint16LE();
    const run: GlyphRun = { font, size: pixels(size), color, x: pixels(x), y: pixels(y), glyphs: [], advances: [] };
    for (let count = stream.readUint8(); count > 0; count--) {
      run.glyphs.push(stream.readUint32Bits(indexBits));
      const advance = stream.readSint32Bits(advanceBits);
      run.advances.push(pixels(advance));
      x += advance;
    }
    if (run.glyphs.length > 0) runs.push(run);
  }
  return defined({ type: "staticText", bounds, matrix: isIdentity(matrix) ? undefined : matrix, runs });
}

const FieldFlag = {
  font: 0x01,
  maxChars: 0x02,
  color: 0x04,
  readOnly: 0x08,
  password: 0x10,
  multiline: 0x20,
  wordWrap: 0x40,
  text: 0x80,
  embedFonts: 0x100,
  html: 0x200,
  border: 0x800,
  noSelect: 0x1000,
  layout: 0x2000,
  autoSize: 0x4000,
  fontClass: 0x8000,
};

const ALIGNMENTS = [undefined, "right", "center", "justify"] as const;

/** DefineEditText. */
export function readTextField(stream: MovieStream): TextCharacter {
  stream.skip(2); // The id.
  const bounds = readBounds(stream);
  const flags = stream.readUint16LE();
  const has = (flag: number): true | undefined => unless((flags & flag) !== 0, false);
  const font = has(FieldFlag.font) && stream.readUint16LE();
  if (has(FieldFlag.fontClass)) stream.readNulUtf8();
  const size = has(FieldFlag.font | FieldFlag.fontClass) && pixels(stream.readUint16LE());
  const color = has(FieldFlag.color) && readColor(stream, true);
  const maxChars = has(FieldFlag.maxChars) && unless(stream.readUint16LE(), 0);
  const layout = has(FieldFlag.layout) && readLayout(stream);
  const variable = unless(stream.readNulUtf8(), "");
  return defined({
    type: "text",
    bounds,
    text: has(FieldFlag.text) && stream.readNulUtf8(),
    variable,
    font,
    size,
    color,
    ...layout,
    maxChars,
    input: unless(!has(FieldFlag.readOnly), false),
    html: has(FieldFlag.html),
    multiline: has(FieldFlag.multiline),
    wordWrap: has(FieldFlag.wordWrap),
    password: has(FieldFlag.password),
    selectable: unless(!has(FieldFlag.noSelect), true),
    border: has(FieldFlag.border),
    autoSize: has(FieldFlag.autoSize),
    embedFonts: has(FieldFlag.embedFonts),
  });
}

function readLayout(stream: MovieStream): Partial<TextCharacter> {
  const length = (twips: number): number | undefined => unless(pixels(twips), 0);
  return {
    align: ALIGNMENTS[stream.readUint8()],
    leftMargin: length(stream.readUint16LE()),
    rightMargin: length(stream.readUint16LE()),
    // Flash writes a hanging indent as a negative number, although the format calls the field unsigned.
    indent: length(stream.readSint16LE()),
    leading: length(stream.readSint16LE()),
  };
}
