export { decodeValue } from "./decode.js";
export { encodeValue } from "./encode.js";
export { AmfError, AmfTypedObject, AmfXml, type AmfMapping } from "./format.js";
export { AMF_CONTENT_TYPE, decodePacket, encodePacket } from "./packet.js";
export type { AmfHeader, AmfMessage, AmfPacket } from "./packet.js";
