import { defineInterface } from "../../classes.js";
import type { int, uint } from "../../convert.js";
import type { ByteArray } from "./byte-array.js";

export class Endian {
  static readonly BIG_ENDIAN: string = "bigEndian";
  static readonly LITTLE_ENDIAN: string = "littleEndian";
}

export class CompressionAlgorithm {
  static readonly DEFLATE: string = "deflate";
  static readonly ZLIB: string = "zlib";
}

export interface IDataInput {
  readonly bytesAvailable: uint;
  endian: string;
  objectEncoding: uint;
  readBoolean(): boolean;
  readByte(): int;
  readBytes(bytes: ByteArray, offset?: uint, length?: uint): void;
  readDouble(): number;
  readFloat(): number;
  readInt(): int;
  readMultiByte(length: uint, charSet: string): string;
  readObject(): any;
  readShort(): int;
  readUnsignedByte(): uint;
  readUnsignedInt(): uint;
  readUnsignedShort(): uint;
  readUTF(): string;
  readUTFBytes(length: uint): string;
}

export interface IDataOutput {
  endian: string;
  objectEncoding: uint;
  writeBoolean(value: boolean): void;
  writeByte(value: int): void;
  writeBytes(bytes: ByteArray, offset?: uint, length?: uint): void;
  writeDouble(value: number): void;
  writeFloat(value: number): void;
  writeInt(value: int): void;
  writeMultiByte(value: string, charSet: string): void;
  writeObject(value: any): void;
  writeShort(value: int): void;
  writeUnsignedInt(value: uint): void;
  writeUTF(value: string): void;
  writeUTFBytes(value: string): void;
}

export interface IExternalizable {
  readExternal(input: IDataInput): void;
  writeExternal(output: IDataOutput): void;
}

export const IDataInput = /* @__PURE__ */ defineInterface<IDataInput>("flash.utils::IDataInput");
export const IDataOutput = /* @__PURE__ */ defineInterface<IDataOutput>("flash.utils::IDataOutput");
export const IExternalizable = /* @__PURE__ */ defineInterface<IExternalizable>("flash.utils::IExternalizable");
