/** AMF 3, the format of `readObject` and `writeObject`. */
import { Date } from "../../builtins/date.js";
import { Vector, type VectorClass } from "../../builtins/vector.js";
import { int, toText, uint } from "../../convert.js";
import { keysOf } from "../../dynamic/enumeration.js";
import { publicMembers } from "../../dynamic/members.js";
import { hasProperty, setProperty } from "../../dynamic/properties.js";
import { isXML, XML } from "../../e4x/index.js";
import { flashError } from "../../errors.js";
import { type Class, classOf, isSealed } from "../../traits.js";
import type { ByteArray } from "./byte-array.js";
import { encodeText } from "./charsets.js";
import { Endian, IExternalizable } from "./data-streams.js";
import { Dictionary } from "./dictionary.js";

const [UNDEFINED, NULL, FALSE, TRUE, INTEGER, DOUBLE, STRING, XML_DOCUMENT, DATE, ARRAY, OBJECT, E4X, BYTES] =
  Array(13).keys();
const [INT_VECTOR, UINT_VECTOR, NUMBER_VECTOR, OBJECT_VECTOR, DICTIONARY] = [13, 14, 15, 16, 17];
const NUMBER_TYPES: Class[] = [int, uint, Number];

export const classAliases = /* @__PURE__ */ new Map<string, Class>();
const aliasOf = (type: Class | null): string => [...classAliases].findLast(([, one]) => one === type)?.[0] ?? "";

function inBigEndian<Result>(bytes: ByteArray, work: () => Result): Result {
  if (bytes.objectEncoding !== 3) throw flashError("ArgumentError", 2008, "Only AMF 3 is read and written here.");
  const { endian } = bytes;
  bytes.endian = Endian.BIG_ENDIAN;
  try {
    return work();
  } finally {
    bytes.endian = endian;
  }
}

export function writeAmf3(out: ByteArray, root: unknown): void {
  const [strings, objects, shapes] = [
    new Map<unknown, number>(),
    new Map<unknown, number>(),
    new Map<unknown, number>(),
  ];

  function u29(value: number): void {
    const isLong = value >= 1 << 21;
    for (const shift of isLong ? [22, 15, 8] : [14, 7])
      if (isLong || value >> shift) out.writeByte((value >> shift) | 0x80);
    out.writeByte(isLong ? value : value & 0x7f);
  }
  /** Writes a reference to what was written before, or notes the value and says that it is new. */
  function isNew(table: Map<unknown, number>, value: unknown, reference = (index: number) => index << 1): boolean {
    const index = table.get(value);
    if (index === undefined) table.set(value, table.size);
    else u29(reference(index));
    return index === undefined;
  }
  const count = (length: number): void => u29((length << 1) | 1);
  function inline(content: string): void {
    count(encodeText(content).length);
    out.writeUTFBytes(content);
  }
  function text(content: string): void {
    if (content === "" || isNew(strings, content)) inline(content);
  }
  function pairs(object: any, names: unknown[]): void {
    for (const name of names.map(toText).filter((one) => one !== "" && typeof object[one] !== "function")) {
      text(name);
      write(object[name]);
    }
    text("");
  }
  function instance(object: any): void {
    const type = classOf(object);
    const isExternal = object instanceof IExternalizable && aliasOf(type) !== "";
    const names = isExternal || type === Object ? [] : publicMembers(object, true);
    if (isNew(shapes, type, (index) => (index << 2) | 1)) {
      u29(isExternal ? 7 : (names.length << 4) | (isSealed(object) ? 3 : 11));
      [aliasOf(type), ...names].forEach(text);
    }
    if (isExternal) return (object as IExternalizable).writeExternal(out);
    for (const name of names) write(object[name]);
    if (!isSealed(object)) pairs(object, [...keysOf(object)]);
  }
  function array(items: unknown[]): void {
    let dense = 0;
    while (dense in items) dense++;
    count(dense);
    pairs(items, [...keysOf(items)].slice(dense));
    items.slice(0, dense).forEach(write);
  }
  function vector(items: Vector, kind: number): void {
    count(items.length);
    out.writeBoolean(items.fixed);
    if (kind === OBJECT_VECTOR) text(aliasOf((items.$class as VectorClass).element));
    for (const item of items) {
      if (kind === OBJECT_VECTOR) write(item);
      else out[kind === NUMBER_VECTOR ? "writeDouble" : "writeInt"](item);
    }
  }
  function dictionary(entries: Dictionary): void {
    const keys = [...entries.keys()];
    count(keys.length);
    out.writeBoolean(false);
    for (const key of keys) [key, entries.get(key)].forEach(write);
  }
  function writerOf(value: any): [marker: number, writeBody: () => void] {
    if (Array.isArray(value)) return [ARRAY, () => array(value)];
    if (value instanceof Date) return [DATE, () => (count(0), out.writeDouble(value.time))];
    if (isXML(value)) return [E4X, () => inline(value.toXMLString())];
    if (value instanceof Dictionary) return [DICTIONARY, () => dictionary(value)];
    if (value.toUint8Array) return [BYTES, () => (count(value.length), out.writeBytes(value))];
    if (!(value instanceof Vector)) return [OBJECT, () => instance(value)];
    const index = NUMBER_TYPES.indexOf((value.$class as VectorClass).element!);
    const kind = index < 0 ? OBJECT_VECTOR : INT_VECTOR + index;
    return [kind, () => vector(value, kind)];
  }
  function write(value: unknown): void {
    if (value === undefined || typeof value === "function") return out.writeByte(UNDEFINED);
    if (value === null || typeof value === "boolean")
      return out.writeByte(value === null ? NULL : value ? TRUE : FALSE);
    if (typeof value === "string") return (out.writeByte(STRING), text(value));
    if (typeof value === "number") {
      const isInteger = Object.is(value, (value << 3) >> 3);
      out.writeByte(isInteger ? INTEGER : DOUBLE);
      return isInteger ? u29(value & 0x1fffffff) : out.writeDouble(value);
    }
    const [marker, writeBody] = writerOf(value);
    out.writeByte(marker);
    if (isNew(objects, value)) writeBody();
  }
  inBigEndian(out, () => write(root));
}

interface Shape {
  alias: string;
  names: string[];
  header: number;
}

export function readAmf3(input: ByteArray): unknown {
  const [strings, objects, shapes]: [string[], unknown[], Shape[]] = [[], [], []];
  const outOfBounds = (): never => {
    throw flashError("RangeError", 2006, "The supplied index is out of bounds.");
  };
  const keep = <Value>(value: Value): Value => (objects.push(value), value);

  function u29(): number {
    let value = 0;
    for (let i = 0; i < 3; i++) {
      const byte = input.readUnsignedByte();
      value = (value << 7) | (byte & 0x7f);
      if (byte < 0x80) return value;
    }
    return (value << 8) | input.readUnsignedByte();
  }
  function text(): string {
    const header = u29();
    if (!(header & 1)) return strings[header >> 1] ?? outOfBounds();
    const content = input.readUTFBytes(header >> 1);
    if (header > 1) strings.push(content);
    return content;
  }
  function assign(object: object, name: string, value: unknown): void {
    if (name === "__proto__" || (isSealed(object) && !hasProperty(object, name))) return;
    setProperty(object, name, value);
  }
  function pairs<Target extends object>(object: Target): Target {
    for (let name = text(); name !== ""; name = text()) assign(object, name, read());
    return object;
  }
  function instance(header: number): unknown {
    if (header & 1) shapes.push({ header, alias: text(), names: [] });
    const shape = (header & 1 ? shapes.at(-1) : shapes[header >> 1]) ?? outOfBounds();
    if (header & 1 && !(header & 2)) while (shape.names.length < header >> 3) shape.names.push(text());
    const object = keep(Reflect.construct(classAliases.get(shape.alias) ?? Object, []));
    if (shape.header & 2) {
      if (!(object instanceof IExternalizable))
        throw flashError("ArgumentError", 2173, `Unable to read object in stream: ${shape.alias}.`);
      return (object.readExternal(input), object);
    }
    for (const name of shape.names) assign(object, name, read());
    return shape.header & 4 ? pairs(object) : object;
  }
  function vector(marker: number, length: number): unknown {
    const fixed = input.readBoolean();
    const items = keep(new Vector(NUMBER_TYPES[marker - INT_VECTOR] ?? classAliases.get(text()) ?? Object));
    while (items.length < length)
      items.push(marker === OBJECT_VECTOR ? read() : marker === NUMBER_VECTOR ? input.readDouble() : input.readInt());
    return Object.assign(items, { fixed });
  }
  function body(marker: number, length: number): unknown {
    if (marker === OBJECT) return instance(length);
    if (marker === DATE) return keep(new Date(input.readDouble()));
    if (marker === E4X || marker === XML_DOCUMENT) return keep(new XML(input.readUTFBytes(length)));
    if ([INT_VECTOR, UINT_VECTOR, NUMBER_VECTOR, OBJECT_VECTOR].includes(marker)) return vector(marker, length);
    if (marker === BYTES) {
      const bytes = keep((input.constructor as typeof ByteArray).from(new Uint8Array(0)));
      if (length > 0) input.readBytes(bytes, 0, length);
      return bytes;
    }
    const made = marker === ARRAY ? pairs(keep<unknown[]>([])) : (input.readBoolean(), keep(new Dictionary()));
    for (let index = 0; index < length; index++) setProperty(made, marker === ARRAY ? index : read(), read());
    return made;
  }
  function read(): unknown {
    const marker = input.readUnsignedByte();
    if (marker <= TRUE) return [undefined, null, false, true][marker];
    if (marker === INTEGER) return (u29() << 3) >> 3;
    if (marker === DOUBLE) return input.readDouble();
    if (marker === STRING) return text();
    if (marker > DICTIONARY) outOfBounds();
    const header = u29();
    return header & 1 ? body(marker, header >> 1) : (objects[header >> 1] ?? outOfBounds());
  }
  return inBigEndian(input, read);
}
