import { ByteReader } from "./bytes.js";
import { AmfError, Marker, plainMapping, type AmfMapping, type Members } from "./format.js";

const MAX_NESTING = 512;

/** Decodes one AMF0 value. Throws an `AmfError` where the bytes are not one. */
export function decodeValue(bytes: Uint8Array, mapping: AmfMapping = plainMapping): any {
  return new Decoder(new ByteReader(bytes), mapping).value();
}

/** Reads values that share one table of references. */
export class Decoder {
  private readonly references: object[] = [];
  private nesting = 0;

  constructor(
    private readonly input: ByteReader,
    private readonly mapping: AmfMapping,
  ) {}

  value(marker = this.input.u8()): unknown {
    if (++this.nesting > MAX_NESTING) throw new AmfError(`Values are nested more than ${MAX_NESTING} deep.`);
    const value = this.content(marker);
    this.nesting--;
    return value;
  }

  private content(marker: number): unknown {
    const { input } = this;
    switch (marker) {
      case Marker.number:
        return input.double();
      case Marker.boolean:
        return input.u8() !== 0;
      case Marker.string:
        return input.text();
      case Marker.longString:
        return input.text(input.u32());
      case Marker.null:
        return null;
      case Marker.undefined:
      case Marker.unsupported:
        return undefined;
      case Marker.reference:
        return this.reference(input.u16());
      case Marker.object:
        return this.object("");
      case Marker.typedObject:
        return this.object(input.text());
      case Marker.ecmaArray:
        return this.ecmaArray();
      case Marker.strictArray:
        return this.strictArray();
      case Marker.date:
        return this.date();
      case Marker.xml:
        return this.xml();
      case Marker.amf3:
        throw new AmfError("The data is AMF3, which only ActionScript 3 reads.");
      default:
        throw new AmfError(`0x${marker.toString(16)} is not an AMF0 type.`);
    }
  }

  private reference(index: number): object {
    if (index >= this.references.length) throw new AmfError(`A reference names object ${index}, which is not there.`);
    return this.references[index];
  }

  private date(): Date {
    const time = this.input.double();
    this.input.u16(); // The time zone: the time itself is always UTC.
    return this.mapping.createDate(time);
  }

  /** Flash Player counts XML among the objects that can be referred to, although the specification does not. */
  private xml(): object {
    const xml = this.mapping.createXml(this.input.text(this.input.u32()));
    this.references.push(xml);
    return xml;
  }

  private object(className: string): object {
    const { value, members, complete } = this.mapping.createObject(className);
    this.references.push(value);
    this.members(members);
    complete?.();
    return value;
  }

  private strictArray(): unknown[] {
    const array: unknown[] = [];
    this.references.push(array);
    for (let count = this.input.u32(); count > 0; count--) array.push(this.value());
    return array;
  }

  private ecmaArray(): unknown[] {
    const array: unknown[] = [];
    this.references.push(array);
    this.input.u32(); // Servers disagree on what this counts; the end marker decides.
    this.members(array);
    return array;
  }

  private members(target: Members): void {
    for (;;) {
      const name = this.input.text();
      const marker = this.input.u8();
      if (marker === Marker.objectEnd) return;
      const value = this.value(marker);
      // The sender chooses data, never an object's prototype or an array's size.
      if (name !== "__proto__" && !(name === "length" && Array.isArray(target))) Reflect.set(target, name, value);
    }
  }
}
