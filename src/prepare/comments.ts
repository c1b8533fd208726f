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

export function removeComments(node: Node, removed: readonly Comment[]): void {
  const without = (comments?: Comment[]): Comment[] | undefined => comments?.filter((each) => !removed.includes(each));
  const { trivia } = node;
  if (trivia) node.trivia = { ...trivia, leading: without(trivia.leading), closing: without(trivia.closing) };
}

/**
 * Puts what `replace` returns in the place of each item. The comments around an item that goes lead whatever comes
 * next; a caller that takes them along removes them from the item first.
 */
export function replaceItems(owner: ListOwner, replace: (item: Node) => readonly Node[]): void {
  const kept: Node[] = [];
  let orphans: Comment[] = [];
  let blankLine = false;
  const drop = (node: Node): void => {
    orphans.push(...commentsAround(node));
    blankLine ||= node.trivia?.blankLineBefore ?? false;
  };
  const keep = (node: Node): void => {
    addComments(node, "leading", orphans);
    if (blankLine && kept.length > 0) node.trivia = { ...node.trivia, blankLineBefore: true };
    [orphans, blankLine] = [[], false];
    kept.push(node);
  };
  for (const item of owner.type === "SwitchCase" ? owner.consequent : owner.body) {
    const replacements = replace(item);
    if (!replacements.includes(item)) drop(item);
    for (const node of replacements) (node.type === "EmptyStatement" ? drop : keep)(node);
  }
  addComments(owner, owner.type === "SwitchCase" ? "leading" : "closing", orphans);
  Object.assign(owner, owner.type === "SwitchCase" ? { consequent: kept } : { body: kept });
}

/** The items of a list, for `replaceItems` to put into another. An empty statement brings its closing comments along. */
export function itemsOf({ body, trivia, sourceFile, end }: Exclude<ListOwner, SwitchCase>): Node[] {
  return [...body, { type: "EmptyStatement", sourceFile, start: end, end, trivia: { leading: trivia?.closing } }];
}
