export * from "./language/index.js";
export * from "./core/index.js";
export * from "./api/index.js";
export * from "./mx/index.js";
export { installHost, type Host } from "./language/host.js";
export { exposeBuiltins } from "./api/builtins.js";
