/** `#flash/as3`. The build reads Flash's packages from the indexes below `top-level`, `flash` and `mx`. */
export * from "./top-level/index.js";
export * from "./flash/display/index.js";
export * from "./flash/errors/index.js";
export * from "./flash/events/index.js";
export * from "./flash/geom/index.js";
export * from "./flash/net/index.js";
export * from "./flash/system/index.js";
export * from "./flash/text/index.js";
export * from "./flash/utils/index.js";
export * from "./flash/xml/index.js";
export * from "./mx/formatters/index.js";
export * from "./mx/utils/index.js";

export { lazyBase } from "../language/import-cycle.js";
export { insertAt, removeAt } from "./builtins/array-methods.js";
export { regExp } from "./builtins/regexp.js";
export { sort, SortFlag, sortOn } from "./builtins/sort.js";
export { localeCompare, match, search } from "./builtins/string-methods.js";
export { vectorOf } from "./builtins/vector.js";
export { bound, constructBase, defineInterface, initialize, type Interface, lazyStatics } from "./classes.js";
export { asString, defaultText, int, toNumber, toPrimitive, toText, uint } from "./convert.js";
export { callProperty, callValue, construct } from "./dynamic/calls.js";
export { keysOf, valuesOf } from "./dynamic/enumeration.js";
export { getGlobal, globals, ownerOf, thisOrGlobal } from "./dynamic/globals.js";
export { add, descendantsOf, enterXMLScope, equals, filterable, typeOf } from "./dynamic/operators.js";
export {
  deleteProperty,
  deleteValue,
  getPath,
  getProperty,
  hasProperty,
  isIn,
  setProperty,
} from "./dynamic/properties.js";
export { attributeName, concatXML, setDefaultXMLNamespace, toXML, toXMLList, xml, xmlList } from "./e4x/index.js";
export { caught } from "./errors.js";
export { type As3Host, useHost } from "./host.js";
export {
  cannotCreate,
  expectArguments,
  methodNotFound,
  notFound,
  present,
  readOnly,
  readOnlyMethod,
  unavailable,
} from "./refusals.js";
export { declareClass } from "./traits.js";
export { asType, Class, coerce, instanceOf, isType } from "./types.js";
