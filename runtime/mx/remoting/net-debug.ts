let isStarted = false;

/** The NetConnection Debugger had a window of its own, so its messages stay out of what `trace` prints. */
export function debugLog(value: unknown, connectionId?: unknown): void {
  console.warn("NetDebug", ...(connectionId === undefined ? [] : [connectionId]), value);
}

/**
 * Writes messages for the developer. The browser's network panel shows the calls themselves.
 * @flash NetDebug
 * @include NetDebug.as
 */
export class NetDebug {
  /** Writes any value to the browser's console, or to standard error. */
  static trace(value: any): void {
    debugLog(value);
  }
}

/**
 * NetDebug under its ActionScript 2 name.
 * @flash mx.remoting.debug.NetDebug
 */
export class RemotingNetDebug extends NetDebug {
  /** @partial There is no debugger to connect to: it says once where to look instead. */
  static initialize(): boolean {
    if (!isStarted) debugLog("The browser's network panel shows the Remoting calls.");
    return (isStarted = true);
  }
}
