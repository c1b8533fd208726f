export { XMLDocument } from "./xml-document.js";
export { XMLNode, XMLNodeType } from "./xml-node.js";
