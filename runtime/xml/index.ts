export { XML } from "./xml.js";
export { XMLNode } from "./xml-node.js";
