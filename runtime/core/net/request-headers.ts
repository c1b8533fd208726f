import type { NetworkRequest } from "./network.js";

/** What Flash Player refuses to send, whoever asks. */
const forbiddenHeader =
  /^(accept-(charset|encoding|ranges)|age|allow|allowed|connection|content-(length|location|range)|cookie|date|etag|expect|host|keep-alive|last-modified|location|max-forwards|proxy-.*|public|range|referer|retry-after|server|te|trailer|transfer-encoding|upgrade|uri|user-agent|vary|via|warning|www-authenticate|x-flash-version)$/i;

const customHeaders = /* @__PURE__ */ new WeakMap<object, Map<string, [string, string]>>();

/** `addRequestHeader` of LoadVars and XML: a name and a value, or one array of names and values in turn. */
export function addRequestHeader(sender: object, header: unknown, value?: unknown): void {
  const list: unknown[] = Array.isArray(header) ? header : [header, value];
  const headers = customHeaders.get(sender) ?? new Map<string, [string, string]>();
  customHeaders.set(sender, headers);
  for (let i = 0; i + 1 < list.length; i += 2) {
    const [name, text] = [list[i], list[i + 1]];
    if (typeof name === "string" && typeof text === "string" && !forbiddenHeader.test(name)) {
      headers.set(name.toLowerCase(), [name, text]);
    }
  }
}

export const formContentType = "application/x-www-form-urlencoded";

/** A POST of `body` with the sender's `contentType` and added headers. */
export function postRequest(url: string, body: string, sender: { contentType?: unknown } = {}): NetworkRequest {
  const contentType = typeof sender.contentType === "string" ? sender.contentType : formContentType;
  const headers = new Map<string, [string, string]>([
    ["content-type", ["Content-Type", contentType]],
    ...(customHeaders.get(sender) ?? []),
  ]);
  return { url, method: "POST", headers: [...headers.values()], body };
}
