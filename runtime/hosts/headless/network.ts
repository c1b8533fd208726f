import { fetchResponse, type Fetch } from "../../core/net/fetch-response.js";
import {
  filePath,
  offlineNetwork,
  REMOTE_URL,
  type NetworkRequest,
  type NetworkResponse,
  type NetworkService,
  type Transfer,
} from "../../core/net/network.js";

export interface HeadlessNetworkOptions {
  /** Reads a file by its decoded path, which is relative to the movie unless the script made it absolute. */
  readFile?(path: string): Uint8Array | Promise<Uint8Array>;
  /** Without it, every `http:` and `https:` request fails. */
  fetch?: Fetch;
  /** Hears why a request failed, which the script is never told. */
  onLoadError?(url: string, reason: string): void;
}

export function headlessNetwork(options: HeadlessNetworkOptions): NetworkService {
  const offline = offlineNetwork();

  async function request(request: NetworkRequest, transfer: Transfer): Promise<NetworkResponse> {
    const isRemote = REMOTE_URL.test(request.url);
    if (isRemote && options.fetch)
      return fetchResponse(options.fetch, new URL(request.url, "http://localhost/").href, request, transfer);
    if (!isRemote && options.readFile) return { status: 0, bytes: await options.readFile(filePath(request.url)) };
    return offline.request(request, transfer);
  }

  return {
    ...offline,
    request: (...args) =>
      request(...args).catch((error: unknown) => {
        if (!args[1].signal.aborted)
          options.onLoadError?.(args[0].url, error instanceof Error ? error.message : String(error));
        throw error;
      }),
  };
}
