/** Loaded only for a FLA. */
export { withAuthoredText } from "./authored.js";
export { IncludedFiles } from "./included-files.js";
export { readFla } from "./read-fla.js";
export { unplacedScripts } from "./unplaced.js";
