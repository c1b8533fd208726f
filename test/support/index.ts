export * from "./convert.js";
export * from "./folders.js";
export * from "./play-output.js";
export * from "./run.js";
export * from "./serve.js";
