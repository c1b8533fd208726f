// oxlint loads plugins with Node, which reads no TypeScript in version 20.
import { tsImport } from "tsx/esm/api";

export default (await tsImport("./plugin.ts", import.meta.url)).plugin;
