/*! Deflate comes from fflate, Copyright (c) Arjun Barrett, under the MIT licence: https://github.com/101arrowz/fflate */
import { deflateSync, inflateSync, unzlibSync, zlibSync } from "fflate/browser";

export const pack = (bytes: Uint8Array, isZlib: boolean): Uint8Array =>
  (isZlib ? zlibSync : deflateSync)(bytes, { level: 9 });

export const unpack = (bytes: Uint8Array, isZlib: boolean): Uint8Array => (isZlib ? unzlibSync : inflateSync)(bytes);
