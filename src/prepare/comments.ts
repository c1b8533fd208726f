/** Edits lists of statements or members without losing the comments on what goes. */
import type { BlockStatement, ClassDeclaration, Comment, InitClipBlock, Node, Program } from "../parse/ast.js";
import type { SwitchCase, Trivia } from "../parse/ast.js";

export type ListOwner = Program | BlockStatement | InitClipBlock | ClassDeclaration | SwitchCase;

export function commentsAround({ trivia }: Node): Comment[] {
  return [...(trivia?.leading ?? []), ...(trivia?.trailing ?? [])];
}

/** Trivia objects may be shared with a cached tree, so they are replaced and never changed. */
export function addComments(
  node: Node,
  place: Exclude<keyof Trivia, "blankLineBefore">,
  added: readonly Comment[],
): void {
  if (added.length === 0) return;
  const present = node.trivia?.[place] ?? [];
  node.trivia = { ...node.trivia, [place]: place === "trailing" ? [...present, ...added] : [...added, ...present] };
}

/**
 * Puts what `replace` returns in the place of each item. The comments around an item that goes lead whatever comes
 * next; a caller that takes them along removes them from the item first.
 */
export function replaceItems(owner: ListOwner, replace: (item: Node) => readonly Node[]): void {
  const kept: Node[] = [];
  let orphans: Comment[] = [];
  let blankLine = false;
  for (const item of owner.type === "SwitchCase" ? owner.consequent : owner.body) {
    const replacements = replace(item);
    if (!replacements.includes(item)) {
      orphans.push(...commentsAround(item));
      blankLine ||= item.trivia?.blankLineBefore ?? false;
    }
    const [first] = replacements;
    if (!first) continue;
    addComments(first, "leading", orphans);
    if (blankLine && kept.length > 0) first.trivia = { ...first.trivia, blankLineBefore: true };
    [orphans, blankLine] = [[], false];
    for (const node of replacements) kept.push(node);
  }
  addComments(owner, owner.type === "SwitchCase" ? "leading" : "closing", orphans);
  Object.assign(owner, owner.type === "SwitchCase" ? { consequent: kept } : { body: kept });
}

/** The items of a list that is about to join another. Its closing comments come along on its last item. */
export function keepComments(owner: Program | ClassDeclaration | InitClipBlock): Node[] {
  const last = owner.body.at(-1);
  if (last) addComments(last, "trailing", owner.trivia?.closing ?? []);
  return owner.body;
}
