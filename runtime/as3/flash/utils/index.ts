export { ByteArray } from "./byte-array.js";
export { CompressionAlgorithm, Endian, IDataInput, IDataOutput, IExternalizable } from "./data-streams.js";
export { Dictionary } from "./dictionary.js";
export { flash_proxy, Proxy } from "./proxy.js";
export { describeType, getDefinitionByName, getQualifiedClassName, getQualifiedSuperclassName } from "./reflection.js";
export { clearInterval, clearTimeout, getTimer, setInterval, setTimeout, Timer } from "./timers.js";
