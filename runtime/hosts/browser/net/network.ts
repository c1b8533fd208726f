import { fetchResponse } from "../../../core/net/fetch-response.js";
import { resolveAgainst, type NetworkService } from "../../../core/net/network.js";

export function browserNetwork(): NetworkService {
  const resolveUrl = (url: string): string => resolveAgainst(document.baseURI, url);
  return {
    request: (request, transfer) =>
      fetchResponse((url, init) => fetch(url, init), resolveUrl(request.url), request, transfer),
    resolveUrl,
  };
}
