/** For the build of a site. No page includes it. */
export { packLibrary, type PackOptions } from "./hosts/pack/pack-library.js";
