/** The guards that a play may remove. */
import type { Flow } from "../analyze/flow/context.js";
import { EARLY, Presence, UNKNOWN } from "../analyze/presence.js";
import { isCallee } from "../analyze/syntax.js";
import type { Node } from "../parse/ast.js";

/** For a place that a name inside `with` may mean: that name, which is what the code around it uses. */
export function asWritten(node: Node): Node {
  return node.parent?.type === "Identifier" ? node.parent : node;
}

/** The analysis could not prove the value to be there, and the code shows nothing that clears or removes it. */
export function isOnlySuspected(node: Node, { removedParents }: Flow): boolean {
  const level = node.presence?.level;
  if (level !== UNKNOWN && level !== EARLY) return false;
  if (node.type !== "MemberExpression") return true;
  // Games read past the edge of a map, at the rare moment when something gets there.
  const { parent } = node;
  if (node.computed && parent?.type === "MemberExpression" && parent.computed && parent.object === node) return false;
  return (
    !removedParents.isRemovedByName(node) && (isCallee(asWritten(node)) || !removedParents.mayBeRemoved(node.object))
  );
}

/** Lifts a suspicion at the very places where plays never met a missing value. `nodes` has parents before children. */
export function liftSuspicions(nodes: readonly Node[], wasPresent: (node: Node) => boolean, flow: Flow): void {
  const lifted = new Set<Node | false>();
  for (const node of nodes.toReversed()) {
    const inner = innerOf(node);
    const isSeen = wasPresent(node) && isOnlySuspected(node, flow);
    if (!isSeen && !lifted.has(inner)) continue;
    if (isSeen) node.ownPresence &&= Presence.there;
    // Of a method, a play tells only that a receiver which is there has it.
    if (inner && node.type === "Identifier") node.presence = inner.presence;
    else if (isSeen && !(node.type === "MemberExpression" && isCallee(asWritten(node)))) node.presence = Presence.there;
    else if (inner && inner.presence && node.ownPresence)
      node.presence = Presence.either(node.ownPresence, inner.presence);
    else continue;
    lifted.add(node);
  }
}

/** What the node is missing with. */
function innerOf(node: Node): Node | false {
  if (node.type === "Identifier")
    return node.ref?.kind === "scoped" && node.ref.candidates.length === 0 && node.ref.fallback;
  return node.type === "MemberExpression" ? node.object : node.type === "CallExpression" && !node.castTo && node.callee;
}
