import { hostService } from "../../language/host.js";
import { fetchResponse, type Fetch } from "./fetch-response.js";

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

export interface HeadlessNetworkOptions {
  /** Reads a file by its decoded path, which is relative to the movie unless the script made it absolute. */
  readFile?(path: string): Uint8Array | Promise<Uint8Array>;
  /** Without it, every `http:` and `https:` request fails. */
  fetch?: Fetch;
  /** Hears why a request failed, which the script is never told. */
  onLoadError?(url: string, reason: string): void;
}

const remoteUrl = /^\s*(https?:)?\/\//i;

export function headlessNetwork(options: HeadlessNetworkOptions = {}): NetworkService {
  async function request(request: NetworkRequest, transfer: Transfer): Promise<NetworkResponse> {
    if (remoteUrl.test(request.url)) {
      if (!options.fetch) throw new Error("network access is off");
      return fetchResponse(options.fetch, new URL(request.url, "http://localhost/").href, request, transfer);
    }
    if (!options.readFile) throw new Error("this host reads no files");
    return { status: 0, bytes: await options.readFile(filePath(request.url)) };
  }

  return {
    request: (...args) =>
      request(...args).catch((error: unknown) => {
        if (!args[1].signal.aborted)
          options.onLoadError?.(args[0].url, error instanceof Error ? error.message : String(error));
        throw error;
      }),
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
  return hostService("network", headlessNetwork);
}
