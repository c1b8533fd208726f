export { configure, type MovieSettings } from "./settings.js";
