import { BitmapData } from "../../runtime/api/index.js";

export const origin = { x: 0, y: 0 };

const palette = { ".": 0, r: 0xffff0000, g: 0xff00ff00, b: 0xff0000ff, w: 0xffffffff, k: 0xff000000 };

/** Rows of letters, divided by spaces. */
export function bitmapFrom(picture: string) {
  const rows = picture.split(" ");
  const bitmap = new BitmapData(rows[0].length, rows.length, true, 0);
  rows.forEach((row, y) => [...row].forEach((letter, x) => bitmap.setPixel32(x, y, palette[letter])));
  return bitmap;
}

export function rowsOf(bitmap: BitmapData) {
  const row = (y: number) => Array.from({ length: bitmap.width }, (_, x) => bitmap.getPixel32(x, y) >>> 0);
  return Array.from({ length: bitmap.height }, (_, y) => row(y));
}

/** A colour with no letter is a question mark. */
export function pictureOf(bitmap: BitmapData) {
  const letterOf = (color: number) => Object.keys(palette).find((letter) => palette[letter] === color) ?? "?";
  return rowsOf(bitmap)
    .map((row) => row.map(letterOf).join(""))
    .join(" ");
}
