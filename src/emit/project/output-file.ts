interface BaseFile {
  /** Below the output folder, with forward slashes. */
  path: string;
}

export interface TextFile extends BaseFile {
  /** May be produced on first use. */
  readonly text: string;
  /** Prettier lays it out, unless formatting is off. */
  format?: boolean;
  /** The `.as` file that it was converted from. */
  source?: string;
}

export interface BinaryFile extends BaseFile {
  /** May be read on first use. */
  readonly bytes: Uint8Array;
}

export type OutputFile = TextFile | BinaryFile;
