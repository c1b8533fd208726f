import type { CodePlace } from "./movie-code.js";

/** One script or class of a movie, as ordinary ActionScript. */
export interface ExtractedFile {
  /** Relative, with forward slashes. */
  path: string;
  text: string;
  /** A script has a place, and a class a name. */
  place?: CodePlace;
  className?: string;
}

export interface Extraction {
  /** The absolute path of the SWF or FLA. Its files are named as if it were a folder. */
  root: string;
  files: ExtractedFile[];
  /** Where the FLA's scripts look for classes and included files. */
  folders: string[];
  /** The source files that stand in for classes of the movie. */
  classFiles: string[];
  /** Names from the FLA's library, by character id. */
  symbolNames: Record<string, string>;
}
