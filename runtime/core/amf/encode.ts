import { ByteWriter, utf8 } from "./bytes.js";
import { AmfTypedObject, AmfXml, MAX_U16, Marker, plainMapping, type AmfMapping, type Members } from "./format.js";

/** Holes are written out one by one, so an array with more of them than this goes by its keys. */
const MAX_HOLES = 0x10000;

/** Encodes one value as AMF0. An object that occurs again is written as a reference. */
export function encodeValue(value: unknown, mapping: AmfMapping = plainMapping): Uint8Array<ArrayBuffer> {
  const out = new ByteWriter();
  new Encoder(out, mapping).value(value);
  return out.finish();
}

class Encoder {
  private readonly references = new Map<object, number>();
  private objectCount = 0;

  constructor(
    private readonly out: ByteWriter,
    private readonly mapping: AmfMapping,
  ) {}

  value(value: unknown): void {
    const { out } = this;
    if (typeof value === "number") {
      out.u8(Marker.number);
      out.double(value);
    } else if (typeof value === "boolean") {
      out.u8(Marker.boolean);
      out.u8(Number(value));
    } else if (typeof value === "string") this.string(value);
    else if (value === null) out.u8(Marker.null);
    else if (typeof value === "object") this.object(value);
    else out.u8(Marker.undefined);
  }

  private string(value: string): void {
    const bytes = utf8(value);
    if (bytes.length > MAX_U16) {
      this.out.u8(Marker.longString);
      this.out.long(bytes);
    } else {
      this.out.u8(Marker.string);
      this.out.short(bytes);
    }
  }

  private object(value: object): void {
    const { out } = this;
    const reference = this.references.get(value);
    if (reference !== undefined) {
      out.u8(Marker.reference);
      out.u16(reference);
    } else if (value instanceof Date) {
      out.u8(Marker.date);
      out.double(value.getTime());
      out.u16(0); // The time zone, which the format reserves.
    } else if (Array.isArray(value)) this.array(value);
    else this.mapped(value, this.mapping.toAmf(value));
  }

  private mapped(original: object, value: object | undefined): void {
    const { out } = this;
    if (value === undefined) return out.u8(Marker.undefined);
    this.remember(original);
    if (value instanceof AmfXml) {
      out.u8(Marker.xml);
      out.long(utf8(value.text));
    } else if (value instanceof AmfTypedObject) {
      out.u8(Marker.typedObject);
      out.text(value.className);
      this.members(value.members);
    } else {
      out.u8(Marker.object);
      this.members(value);
    }
  }

  private array(array: unknown[]): void {
    this.remember(array);
    const names = Object.keys(array);
    const isStrict =
      array.length - names.length <= MAX_HOLES &&
      names.every((name) => /^(0|[1-9]\d*)$/.test(name) && Number(name) < array.length);
    this.out.u8(isStrict ? Marker.strictArray : Marker.ecmaArray);
    this.out.u32(array.length);
    if (isStrict) for (let i = 0; i < array.length; i++) this.value(array[i]);
    else this.members(array, names);
  }

  private members(object: Members, names = this.mapping.memberNames(object)): void {
    for (const name of names) {
      const value = object[name];
      // An empty name would read as the end of the object.
      if (typeof value === "function" || name === "") continue;
      this.out.text(name);
      this.value(value);
    }
    this.out.text("");
    this.out.u8(Marker.objectEnd);
  }

  private remember(object: object): void {
    const index = this.objectCount++;
    if (index <= MAX_U16) this.references.set(object, index);
  }
}
