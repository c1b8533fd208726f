import { hostConsole, OutsideError } from "../../language/host.js";
import { toText } from "../../language/convert.js";
import { settings } from "../settings.js";
import { page } from "./page.js";
import { encodeVariables, sendingMethod, variablesOf, withQuery } from "./variables.js";

/** Schemes whose URLs hold code instead of naming it. */
const scriptSchemes = ["javascript", "vbscript", "data"];

/** Browsers drop leading spaces and control characters from a URL, and tabs and line ends anywhere in it. */
function schemeOf(url: string): string | undefined {
  const visible = Array.from(url).filter((character) => character > " ");
  return /^([a-z][a-z\d+.-]*):/i.exec(visible.join(""))?.[1].toLowerCase();
}

/** `getURL`: opens a URL in a browser window, with the variables of `source` if `method` is GET or POST. */
export function navigate(address: unknown, window?: unknown, source: object = {}, method?: unknown): void {
  const url = address == null ? "" : toText(address);
  const target = window == null ? "" : toText(window);
  if (url.trim() === "") return;

  const scheme = schemeOf(url) ?? "";
  if (scheme === "fscommand") return fscommand(url.slice(url.indexOf(":") + 1), target);
  if (scriptSchemes.includes(scheme) && !settings.allowJavaScriptUrls) {
    hostConsole().reportError(
      new OutsideError(`getURL did not open a ${scheme}: URL. Set allowJavaScriptUrls in the config to allow it.`),
    );
    return;
  }

  const sending = sendingMethod(method);
  page().navigate({
    url: sending === "GET" ? withQuery(url, encodeVariables(variablesOf(source))) : url,
    window: target || "_self",
    form: sending === "POST" ? variablesOf(source) : undefined,
  });
}

/**
 * Sends a message to the page: an `fscommand` event on the movie's element, and a call of `ID_DoFSCommand`.
 * @flash fscommand
 * @partial Of the stand-alone player's own commands, only `fullscreen` has an effect.
 */
export function fscommand(command: string, parameters?: unknown): void {
  page().command(toText(command), parameters === undefined ? "" : toText(parameters));
}
