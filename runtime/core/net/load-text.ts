import { guarded } from "../../language/host.js";
import { invoke } from "../../language/invoke.js";
import { defineHidden } from "../../language/values.js";
import { decodeText } from "./decode-text.js";
import { load } from "./load.js";
import type { NetworkRequest } from "./network.js";

/** Loads text for a LoadVars or an XML object, whose `onData` gets it, or undefined after a failure. */
export function loadText(target: object, request: NetworkRequest): void {
  function onProgress(loaded: number, total: number | undefined): void {
    defineHidden(target, "_bytesLoaded", loaded);
    defineHidden(target, "_bytesTotal", total);
  }
  defineHidden(target, "loaded", false);
  onProgress(0, undefined);
  load(request, {
    onProgress,
    onDone(result) {
      guarded(() => invoke(target, "onHTTPStatus", result.status));
      invoke(target, "onData", result.ok ? decodeText(result.bytes) : undefined);
    },
  });
}
