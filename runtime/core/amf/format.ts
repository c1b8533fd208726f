/** What the AMF0 encoder and decoder share. They depend on nothing else, so a server can use them too. */

export const Marker = {
  number: 0x00,
  boolean: 0x01,
  string: 0x02,
  object: 0x03,
  null: 0x05,
  undefined: 0x06,
  reference: 0x07,
  ecmaArray: 0x08,
  objectEnd: 0x09,
  strictArray: 0x0a,
  date: 0x0b,
  longString: 0x0c,
  unsupported: 0x0d,
  xml: 0x0f,
  typedObject: 0x10,
  amf3: 0x11,
} as const;

export const MAX_U16 = 0xffff;

/** Bytes that are not AMF0, or a value that AMF0 cannot hold. */
export class AmfError extends Error {
  override name = "AmfError";
}

export type Members = Record<string, any>;

/** An object that travels with a class name. */
export class AmfTypedObject {
  constructor(
    public className: string,
    public members: Members = {},
  ) {}
}

/** An XML document that travels as its text. */
export class AmfXml {
  constructor(public text: string) {}
}

/** How the objects of a program correspond to AMF's. */
export interface AmfMapping {
  /** What to write for an object that is no array and no date. Undefined is written as such. */
  toAmf(value: object): AmfTypedObject | AmfXml | object | undefined;
  /** The members to write, in their order. */
  memberNames(value: object): string[];
  /** An object for the decoder to fill; the class name is empty for a plain one. */
  createObject(className: string): { value: object; members: Members; complete?(): void };
  createDate(time: number): Date;
  createXml(text: string): object;
}

/** Maps to plain JavaScript values, `AmfTypedObject` and `AmfXml`. */
export const plainMapping: AmfMapping = {
  toAmf: (value) => value,
  memberNames: (value) => Object.keys(value),
  createObject(className) {
    const members = {};
    return { value: className ? new AmfTypedObject(className, members) : members, members };
  },
  createDate: (time) => new Date(time),
  createXml: (text) => new AmfXml(text),
};
