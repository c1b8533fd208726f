import { hostService } from "../../language/host.js";

export interface NetworkRequest {
  /** As the script gave it: absolute, or relative to the movie. */
  url: string;
  method?: "GET" | "POST";
  headers?: [name: string, value: string][];
  body?: string | Uint8Array | FormData;
}

export interface NetworkResponse {
  /** The HTTP status, or 0 for a local file. */
  status: number;
  bytes: Uint8Array;
}

export interface Transfer {
  signal: AbortSignal;
  /** `total` is undefined while the length is not known. Not called for an HTTP error. */
  onProgress(loaded: number, total: number | undefined): void;
  /** Gets the body piece by piece, where the host can give it so. */
  onChunk?(bytes: Uint8Array): void;
}

export interface NetworkService {
  /** Rejects when nothing answers. An HTTP error is a response like any other. */
  request(request: NetworkRequest, transfer: Transfer): Promise<NetworkResponse>;
  /** The absolute form of a URL, for `_url` and the like. */
  resolveUrl(url: string): string;
}

declare module "../../language/host.js" {
  interface Host {
    network: NetworkService;
  }
}

export const REMOTE_URL = /^\s*(https?:)?\/\//i;

/** Every request fails. */
export function offlineNetwork(): NetworkService {
  return {
    request: ({ url }) =>
      Promise.reject(new Error(REMOTE_URL.test(url) ? "network access is off" : "this host reads no files")),
    resolveUrl: (url) => resolveAgainst("file:///", url),
  };
}

/** Movies made on Windows write backslashes, which Flash took for slashes. */
export function resolveAgainst(base: string, url: string): string {
  try {
    return new URL(
      url.replace(/^[^?#]*/, (path) => path.replaceAll("\\", "/")),
      base,
    ).href;
  } catch {
    return url;
  }
}

/** The file that a local URL names. */
export function filePath(url: string): string {
  const path = url
    .replace(/[?#].*/s, "")
    .replace(/^file:(\/\/)?/i, "")
    .replaceAll("\\", "/");
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

export function network(): NetworkService {
  return hostService("network", offlineNetwork);
}
