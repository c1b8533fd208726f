interface BaseFile {
  /** Below the output folder, with forward slashes. */
  path: string;
}

export interface TextFile extends BaseFile {
  /** May be produced on first use. */
  readonly text: string;
  /** Prettier lays it out, unless formatting is off. */
  format?: boolean;
  /** The `.as` files that it was converted from. */
  sources?: string[];
}

export interface BinaryFile extends BaseFile {
  /** May be read on first use. */
  readonly bytes: Uint8Array;
  /** The hash of the file that it was made from, where making it is slow. */
  sourceHash?: string;
}

export type OutputFile = TextFile | BinaryFile;
