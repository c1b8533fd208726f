import type { Face } from "../display/parts.js";
import { getVariable, resolveVariable } from "../display/targets.js";
import { callWith } from "../../language/call.js";
import type { Link } from "./styled-text.js";

/** `asfunction:name,argument` calls a function of the movie. Any other URL is opened as `getURL` would. */
export function followLink(timeline: Face<"clip"> | undefined, { url, target }: Link): void {
  if (!timeline) return;
  const call = /^asfunction:([^,]*)(?:,(.*))?$/is.exec(url);
  if (!call) return timeline.getURL(url, target || undefined);
  const [path, argument] = [call[1].trim(), call[2]];
  const self = resolveVariable(timeline, path)?.holder ?? timeline;
  callWith(getVariable(timeline, path), self, argument === undefined ? [] : [argument]);
}
