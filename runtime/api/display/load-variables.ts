import { fireEvent } from "../../core/display/events.js";
import type { DisplayNode } from "../../core/display/node.js";
import { int, toText } from "../../language/convert.js";
import { loadTarget } from "./load-targets.js";
import { decodeText } from "../../core/net/decode-text.js";
import { load } from "../../core/net/load.js";
import { assignVariables, variablesRequest } from "../../core/net/variables.js";
import { rootNode } from "./root-node.js";

/** `method` says whether the variables of `source` go along. A failure is silent, as in Flash. */
export function loadClipVariables(clip: DisplayNode, url: unknown, source: object, method: unknown): void {
  load(variablesRequest(toText(url), source, method), {
    onDone(result) {
      if (!result.ok || clip.removed) return;
      assignVariables(clip.object!, decodeText(result.bytes));
      fireEvent(clip, "data");
    },
  });
}

/**
 * Loads URL-encoded variables into a level. With GET or POST it sends those of `_root`.
 * @flash loadVariablesNum
 */
export function loadVariablesNum(url: string, level: number | string, method?: string): void {
  const root = loadTarget(int(level), true);
  if (root) loadClipVariables(root, url, rootNode().object, method);
}
