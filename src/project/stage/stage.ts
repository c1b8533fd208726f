import type { Library } from "../../../runtime/core/library/model.js";
import type { MovieSettings } from "../../../runtime/core/settings.js";
import type { AssetFile, ImportedMovie } from "../../assets/imported-movie.js";
import type { Extraction } from "../../extract/extraction.js";
import type { ScriptRole, StageSymbol } from "../../prepare/program.js";

/** A script that the config puts on a frame or an instance. */
export interface PlacedScript {
  path: string;
  role: ScriptRole;
}

/** Everything of a movie that is not code. */
export interface Stage {
  settings: Pick<MovieSettings, "swfVersion" | "fps" | "width" | "height" | "backgroundColor"> & Partial<MovieSettings>;
  /** Absent, as `symbols` is, where the project has neither a SWF nor a library in its config. */
  library?: Library;
  symbols?: StageSymbol[];
  /** Images and sounds, by the URL under which the library names them. */
  files: AssetFile[];
  scripts: PlacedScript[];
  movie?: ImportedMovie;
  /** The scripts of the SWF or FLA that is an input. */
  extraction?: Extraction;
  /** The files that it was read from. */
  dependencies: string[];
}
