import { toText } from "../../language/convert.js";
import { escape, unescape } from "../../language/escape.js";
import { keys } from "../../language/keys.js";
import { memberName } from "../../language/member-name.js";
import type { NetworkRequest } from "./network.js";
import { postRequest } from "./request-headers.js";

export type Variable = [name: string, value: string];

export function variablesOf(source: object): Variable[] {
  return keys(source).map((name) => [name, toText(Reflect.get(source, name))]);
}

export function encodeVariables(variables: Variable[]): string {
  return variables.map(([name, value]) => `${escape(name)}=${escape(value)}`).join("&");
}

export function decodeVariables(text: string): Variable[] {
  return text
    .split("&")
    .filter((pair) => pair !== "")
    .map((pair) => {
      const [name, ...value] = pair.split("=");
      return [unescape(name), unescape(value.join("="))];
    });
}

export function assignVariables(target: object, text: string): void {
  for (const [name, value] of decodeVariables(text)) Reflect.set(target, memberName(target, name), value);
}

/** Anything but GET and POST means that no variables are sent. */
export function sendingMethod(method: unknown): "GET" | "POST" | undefined {
  const name = typeof method === "string" ? method.toUpperCase() : undefined;
  return name === "GET" || name === "POST" ? name : undefined;
}

export function withQuery(url: string, query: string): string {
  if (query === "") return url;
  return url.replace(/^[^#]*/, (address) => `${address}${address.includes("?") ? "&" : "?"}${query}`);
}

/** A request that carries the variables of `source` as `method` says. */
export function variablesRequest(url: string, source: object, method?: unknown): NetworkRequest {
  switch (sendingMethod(method)) {
    case "GET":
      return { url: withQuery(url, encodeVariables(variablesOf(source))) };
    case "POST":
      return postRequest(url, encodeVariables(variablesOf(source)), source);
    default:
      return { url };
  }
}
