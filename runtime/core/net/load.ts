import { openInbox, trackPending } from "./inbox.js";
import { network, type NetworkRequest } from "./network.js";

/** `status` is 0 for a local file, and when nothing answered. */
export type LoadResult = { ok: true; status: number; bytes: Uint8Array } | { ok: false; status: number };

export interface LoadListener {
  /** Data began to arrive. A request that fails at once never opens. */
  onOpen?(): void;
  /** At most once a frame, and always once with the full length before a successful `onDone`. */
  onProgress?(loaded: number, total: number | undefined): void;
  onDone(result: LoadResult): void;
  /** Gets the body piece by piece where the host can give it so. Unlike the others it is called at once. */
  onChunk?(bytes: Uint8Array): void;
}

export interface Load {
  /** The listener hears nothing more. */
  cancel(): void;
}

/** Makes a request. The listener is called on the player's clock, never before this returns. */
export function load(request: NetworkRequest, listener: LoadListener): Load {
  const inbox = openInbox();
  const abort = new AbortController();
  let opened = false;
  let unreported: [loaded: number, total: number | undefined] | undefined;

  function onProgress(loaded: number, total: number | undefined): void {
    if (!opened) inbox.post(() => listener.onOpen?.());
    opened = true;
    if (!unreported) inbox.post(reportProgress);
    unreported = [loaded, total];
  }

  function reportProgress(): void {
    const [loaded, total] = unreported!;
    unreported = undefined;
    listener.onProgress?.(loaded, total);
  }

  function finish(result: LoadResult): void {
    if (result.ok) onProgress(result.bytes.length, result.bytes.length);
    inbox.post(() => {
      inbox.close();
      listener.onDone(result);
    });
  }

  trackPending(
    network()
      .request(request, { signal: abort.signal, onProgress, onChunk: listener.onChunk })
      .then(
        ({ status, bytes }) => finish(status < 300 ? { ok: true, status, bytes } : { ok: false, status }),
        () => finish({ ok: false, status: 0 }),
      ),
  );

  return {
    cancel() {
      inbox.close();
      abort.abort();
    },
  };
}
