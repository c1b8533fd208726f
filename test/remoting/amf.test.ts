import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { AmfError, AmfTypedObject, AmfXml } from "../../runtime/core/amf/index.js";
import { decodePacket, decodeValue, encodePacket, encodeValue } from "../../runtime/core/amf/index.js";

const bytes = (hex) => new Uint8Array(Buffer.from(hex.replaceAll(" ", ""), "hex"));

describe("AMF0 values", () => {
  it.each([
    [1.5, "00 3ff8000000000000"],
    [true, "01 01"],
    ["é", "02 0002 c3a9"],
    [{ a: null }, "03 0001 61 05 0000 09"],
    [undefined, "06"],
    [Object.assign([true], { a: false }), "08 00000001 0001 30 0101 0001 61 0100 0000 09"],
    [[null, undefined], "0a 00000002 05 06"],
    [new Date(2), "0b 4000000000000000 0000"],
    [new AmfXml("<a/>"), "0f 00000004 3c612f3e"],
    [new AmfTypedObject("T", { a: null }), "10 0001 54 0001 61 05 0000 09"],
  ])("%o is %s", (value, hex) => {
    expect(encodeValue(value)).toEqual(bytes(hex));
    expect(decodeValue(bytes(hex))).toStrictEqual(value);
  });

  it("go as long strings beyond 65535 bytes", () => {
    expect([0xffff, 0x10000].map((length) => encodeValue("x".repeat(length))[0])).toEqual([0x02, 0x0c]);
    expect(decodeValue(encodeValue("é".repeat(40000)))).toHaveLength(40000);
  });

  it("refer back to an object that occurs again", () => {
    const ring: any = {};
    ring.a = ring;
    const encoded = encodeValue([ring, ring]);
    expect(encoded).toEqual(bytes("0a 00000002 03 0001 61 07 0001 0000 09 07 0001"));
    const [first, second] = decodeValue(encoded);
    expect(first.a).toBe(second);
  });

  it("count XML and not dates when they refer back, as Flash does", () => {
    const object = {};
    const value = [new Date(0), new AmfXml(""), object, object];
    expect(encodeValue(value).slice(-3)).toEqual(bytes("07 0002"));
    expect(decodeValue(encodeValue(value))).toEqual(value);
  });

  it("leave out methods and fill an array's holes, as Flash does", () => {
    expect(encodeValue({ run() {} })).toEqual(bytes("03 0000 09"));
    expect(encodeValue(Object.assign([], { 2: null }))).toEqual(bytes("0a 00000003 06 06 05"));
    expect(encodeValue(Object.assign([], { 2e9: null })).length).toBeLessThan(30);
  });

  it("cannot set a prototype", () => {
    const decoded = decodeValue(encodeValue(JSON.parse('{ "__proto__": { "admin": true } }')));
    expect(decoded.admin).toBeUndefined();
  });

  it.each([
    ["02 0005 61", /ends early/],
    ["0a ffffffff 05", /ends early/],
    ["07 0000", /reference/],
    ["11 01", /AMF3/],
    ["0a00000001".repeat(600), /nested/],
  ])("refuse bad data %#", (hex, message) => {
    expect(() => decodeValue(bytes(hex))).toThrow(message);
  });

  it("survive the round trip", () => {
    const values = fc.jsonValue().filter((value) => !/"(__proto__)?":/.test(JSON.stringify(value)));
    const property = fc.property(values, (value) => void expect(decodeValue(encodeValue(value))).toEqual(value));
    fc.assert(property, { seed: 1 });
  });
});

describe("AMF0 packets", () => {
  const packet = {
    headers: [{ name: "h", mustUnderstand: true, value: null }],
    messages: [{ target: "s.m", response: "/1", value: [] }],
  };

  it("hold headers and messages, each with its length", () => {
    expect(encodePacket(packet)).toEqual(
      bytes("0000 0001 0001 68 01 00000001 05 0001 0003 732e6d 0002 2f31 00000005 0a00000000"),
    );
  });

  it("may leave their lengths unknown", () => {
    expect(
      decodePacket(bytes("0000 0001 0001 68 01 ffffffff 05 0001 0003 732e6d 0002 2f31 ffffffff 0a00000000")),
    ).toEqual(packet);
  });

  it("are refused with an AmfError, wherever they are cut", () => {
    const whole = encodePacket(packet);
    for (let length = 0; length < whole.length; length++) {
      expect(() => decodePacket(whole.subarray(0, length))).toThrow(AmfError);
    }
  });
});
