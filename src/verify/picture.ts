import { encode } from "fast-png";

export interface Picture {
  width: number;
  height: number;
  /** Red, green, blue and alpha. */
  data: Uint8Array;
}

export function toPng({ width, height, data }: Picture): Uint8Array {
  return encode({ width, height, data }, { zlib: { level: 3 } });
}

const gap = 4;

/** Puts pictures of one size in a row. */
export function sideBySide(pictures: Picture[]): Picture {
  const [{ width: each, height }] = pictures;
  const width = pictures.length * (each + gap) - gap;
  const data = new Uint8Array(width * height * 4).fill(255);
  pictures.forEach((picture, index) => {
    for (let y = 0; y < height; y++) {
      data.set(picture.data.subarray(y * each * 4, (y + 1) * each * 4), (y * width + index * (each + gap)) * 4);
    }
  });
  return { width, height, data };
}
