export { xmlEquals } from "./equality.js";
export { xml, xmlList } from "./literals.js";
export { isXMLName, Namespace, QName, setDefaultXMLNamespace, setOpenNamespaces } from "./names.js";
export { attributeName } from "./selector.js";
export type { XMLSettings } from "./settings.js";
export { concatXML, isXML, toXML, toXMLList, XML, XMLList } from "./xml.js";
