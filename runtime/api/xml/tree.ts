import { dictionary } from "../../language/keys.js";
import type { XMLNode } from "./xml-node.js";

export const ELEMENT = 1;
export const TEXT = 3;

/** What an XMLNode consists of. Scripts see only its `node`. */
export class Branch {
  type = ELEMENT;
  /** The name of an element, or the content of a text node. */
  text: string | null = null;
  attributes: Record<string, any> = dictionary();
  parent: Branch | undefined;
  previous: Branch | undefined;
  next: Branch | undefined;
  first: Branch | undefined;
  last: Branch | undefined;
  /** The array that scripts were given, which follows every change of the children. */
  private list: XMLNode[] | undefined;

  constructor(readonly node: XMLNode) {}

  children(): Branch[] {
    const children = [];
    for (let child = this.first; child; child = child.next) children.push(child);
    return children;
  }

  childNodes(): XMLNode[] {
    return (this.list ??= this.children().map((child) => child.node));
  }

  /** The branch itself, then its ancestors. */
  lineage(): Branch[] {
    const lineage: Branch[] = [this];
    for (let ancestor = this.parent; ancestor; ancestor = ancestor.parent) lineage.push(ancestor);
    return lineage;
  }

  /** Takes a branch from wherever it is. Flash ignores one that is a child already, or that would make a loop. */
  insert(child: Branch, before?: Branch): void {
    if (child.parent === this || child === this || (child.first && this.lineage().includes(child))) return;
    child.remove();
    child.parent = this;
    this.link(before ? before.previous : this.last, child);
    this.link(child, before);
    this.refreshList();
  }

  remove(): void {
    this.parent?.link(this.previous, this.next);
    this.parent?.refreshList();
    this.parent = this.previous = this.next = undefined;
  }

  private link(left: Branch | undefined, right: Branch | undefined): void {
    if (left) left.next = right;
    else this.first = right;
    if (right) right.previous = left;
    else this.last = left;
  }

  private refreshList(): void {
    if (!this.list) return;
    this.list.length = 0;
    for (let child = this.first; child; child = child.next) this.list.push(child.node);
  }
}

const branches = /* @__PURE__ */ new WeakMap<XMLNode, Branch>();

/** Made on first use, since a subclass need not have run the constructor. */
export function branchOf(node: XMLNode): Branch {
  let branch = branches.get(node);
  if (!branch) branches.set(node, (branch = new Branch(node)));
  return branch;
}
