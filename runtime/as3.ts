export * from "./as3/index.js";
