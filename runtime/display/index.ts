export { MovieClip } from "./movie-clip.js";
