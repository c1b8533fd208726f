import type { NetworkRequest, NetworkResponse, Transfer } from "./network.js";

export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

/** Makes a request with `fetch`, reporting progress as the body arrives. */
export async function fetchResponse(
  fetch: Fetch,
  url: string,
  { method, headers, body }: NetworkRequest,
  { signal, onProgress, onChunk }: Transfer,
): Promise<NetworkResponse> {
  const response = await fetch(url, { method, headers, body: body as BodyInit | undefined, signal });
  if (!response.ok || !response.body) {
    return { status: response.status, bytes: new Uint8Array(await response.arrayBuffer()) };
  }

  // Content-Length counts the compressed bytes, and the stream gives the expanded ones.
  const length = response.headers.has("content-encoding") ? null : response.headers.get("content-length");
  const total = length === null ? undefined : Number(length);
  const chunks: Uint8Array[] = [];
  let loaded = 0;
  onProgress(loaded, total);
  const reader = response.body.getReader();
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    chunks.push(next.value);
    onChunk?.(next.value);
    loaded += next.value.length;
    onProgress(loaded, total);
  }
  return { status: response.status, bytes: concatenate(chunks) };
}

export function concatenate(chunks: Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}
