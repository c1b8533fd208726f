import { toText } from "./convert.js";

export interface HostRequest {
  url: string;
  method: "GET" | "POST";
  headers: [name: string, value: string][];
  body?: string | Uint8Array;
}

/** What ActionScript 3 code needs from its surroundings. */
export interface As3Host {
  trace(line: string): void;
  /** An exception that left a listener. The program goes on. */
  reportError(error: unknown): void;
  /** Milliseconds since the program began. */
  now(): number;
  /** Returns an id that is never 0. */
  addTimer(task: () => void, delay: number, repeat: boolean): number;
  removeTimer(id: number): void;
  /** Calls `done` later, with no bytes if the request failed. Returns what cancels it. */
  load(request: HostRequest, done: (response: { status: number; bytes?: Uint8Array }) => void): () => void;
}

/** With JavaScript's own services, a converted library needs no player. */
export let host: As3Host = {
  trace: (line) => console.log(line),
  reportError: (error) => console.error(error),
  now: () => Math.floor(performance.now()),
  addTimer: (task, delay, repeat) => Number((repeat ? setInterval : setTimeout)(task, delay)),
  removeTimer: (id) => clearTimeout(id),
  load({ url, method, headers, body }, done) {
    const controller = new AbortController();
    fetch(url, { method, headers, body: body as BodyInit, signal: controller.signal })
      .then(async (response) => ({
        status: response.status,
        bytes: response.ok ? new Uint8Array(await response.arrayBuffer()) : undefined,
      }))
      .then(done, () => controller.signal.aborted || done({ status: 0 }));
    return () => controller.abort();
  },
};

export function useHost(services: As3Host): void {
  host = services;
}

export function trace(...values: unknown[]): void {
  host.trace(values.map(toText).join(" ").replaceAll("\r", "\n"));
}
