/** What ActionScript 3 has outside any package, and JavaScript lacks or has in another form. */
export { Date } from "../builtins/date.js";
export {
  decodeURI,
  decodeURIComponent,
  encodeURI,
  encodeURIComponent,
  escape,
  parseFloat,
  parseInt,
  unescape,
} from "../builtins/global-functions.js";
export { Vector } from "../builtins/vector.js";
export { JSON } from "../dynamic/json.js";
export { isXMLName, Namespace, QName, XML, XMLList } from "../e4x/index.js";
export {
  ArgumentError,
  DefinitionError,
  Error,
  EvalError,
  RangeError,
  ReferenceError,
  SecurityError,
  SyntaxError,
  TypeError,
  UninitializedError,
  URIError,
  VerifyError,
} from "../errors.js";
export { trace } from "../host.js";
