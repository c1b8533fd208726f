/** The envelope of a Remoting request or response. */
import { ByteReader, ByteWriter } from "./bytes.js";
import { Decoder } from "./decode.js";
import { encodeValue } from "./encode.js";
import { AmfError, plainMapping, type AmfMapping } from "./format.js";

export const AMF_CONTENT_TYPE = "application/x-amf";

/** Gateways answer with 0, with 1 as Flash Communication Server does, or with 3 where they also know AMF3. */
const KNOWN_VERSIONS = [0, 1, 3];

export interface AmfHeader<Value = any> {
  name: string;
  mustUnderstand: boolean;
  value: Value;
}

export interface AmfMessage<Value = any> {
  /** In a request `service.method`; in a response the request's `response`, then `/onResult` or `/onStatus`. */
  target: string;
  /** In a request the name to answer to, such as `/1`; in a response `null`. */
  response: string;
  /** In a request the array of arguments. */
  value: Value;
}

export interface AmfPacket<Value = any> {
  headers: AmfHeader<Value>[];
  messages: AmfMessage<Value>[];
}

/** Encodes a request or a response. */
export function encodePacket(packet: AmfPacket, mapping: AmfMapping = plainMapping): Uint8Array<ArrayBuffer> {
  return joinPacket({
    headers: packet.headers.map((header) => ({ ...header, value: encodeValue(header.value, mapping) })),
    messages: packet.messages.map((message) => ({ ...message, value: encodeValue(message.value, mapping) })),
  });
}

/** Puts values that are already encoded into their envelope. */
export function joinPacket({ headers, messages }: AmfPacket<Uint8Array>): Uint8Array<ArrayBuffer> {
  const out = new ByteWriter();
  out.u16(0);
  out.u16(headers.length);
  for (const header of headers) {
    out.text(header.name);
    out.u8(Number(header.mustUnderstand));
    out.long(header.value);
  }
  out.u16(messages.length);
  for (const message of messages) {
    out.text(message.target);
    out.text(message.response);
    out.long(message.value);
  }
  return out.finish();
}

/** Decodes a request or a response. Throws an `AmfError` where the bytes are not one. */
export function decodePacket(bytes: Uint8Array, mapping: AmfMapping = plainMapping): AmfPacket {
  const input = new ByteReader(bytes);
  const list = <Item>(read: () => Item): Item[] => Array.from({ length: input.u16() }, read);
  const value = (): unknown => {
    input.u32(); // The length, which a sender may leave unknown.
    return new Decoder(input, mapping).value();
  };
  if (!KNOWN_VERSIONS.includes(input.u16())) throw new AmfError("The data does not start as an AMF packet does.");
  return {
    headers: list(() => ({ name: input.text(), mustUnderstand: input.u8() !== 0, value: value() })),
    messages: list(() => ({ target: input.text(), response: input.text(), value: value() })),
  };
}
