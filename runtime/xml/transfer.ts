import { invoke } from "../language/invoke.js";
import { defineHidden } from "../language/values.js";
import { decodeText } from "../net/decode-text.js";
import { type Load, load } from "../net/load.js";
import type { NetworkRequest } from "../net/network.js";

const running = /* @__PURE__ */ new WeakMap<object, Load>();

/** Loads text for an XML or a LoadVars: keeps its progress, then calls its `onHTTPStatus` and `onData`. */
export function loadTextInto(target: object, request: NetworkRequest): void {
  function setProgress(loaded: number, total: number | undefined): void {
    defineHidden(target, "_bytesLoaded", loaded);
    defineHidden(target, "_bytesTotal", total);
  }
  defineHidden(target, "loaded", false);
  setProgress(0, undefined);
  running.get(target)?.cancel();
  const transfer = load(request, {
    onProgress: setProgress,
    onDone(result) {
      invoke(target, "onHTTPStatus", result.status);
      invoke(target, "onData", result.ok ? decodeText(result.bytes) : undefined);
    },
  });
  running.set(target, transfer);
}
