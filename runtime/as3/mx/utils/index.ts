export { Base64Decoder, Base64Encoder } from "./base64.js";
export { StringUtil } from "./string-util.js";
