export { getClassByAlias, registerClassAlias } from "./aliases.js";
export { ObjectEncoding, URLRequest, URLRequestHeader, URLRequestMethod, URLVariables } from "./request.js";
export { URLLoader, URLLoaderDataFormat } from "./url-loader.js";
