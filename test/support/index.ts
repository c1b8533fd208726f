export * from "./convert.js";
export * from "./folders.js";
export * from "./run.js";
export * from "./serve.js";
