import { constants, createContext, runInContext, type Context } from "node:vm";
import { seededRandom } from "./seeded-random.js";

/** Binary data crosses between the host and the movie, so both must mean the same classes by these names. */
const binaryClasses = ["ArrayBuffer", "DataView", "Uint8Array"];

/**
 * A fresh set of built-ins with Node's globals beside them. ActionScript extends `Object.prototype` freely, and must
 * not reach the converter's or another run's. It is no security boundary.
 */
export function createSandbox(): Context {
  // An ordinary global object: a contextified one makes every `Math` in a hot loop a slow look-up.
  const sandbox = createContext(constants.DONT_CONTEXTIFY);
  const host = globalThis as Record<string, unknown>;
  const missing = Object.getOwnPropertyNames(host).filter((name) => !(name in sandbox));
  for (const name of [...missing, ...binaryClasses, "console"]) {
    Object.defineProperty(sandbox, name, { configurable: true, get: () => host[name] });
  }
  (runInContext("Math", sandbox) as Math).random = seededRandom();
  return sandbox;
}
