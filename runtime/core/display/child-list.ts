import type { DisplayNode } from "./node.js";

/**
 * Nodes in order of depth. Removing one from an array moves all that follow it, so removed neighbours are left as a
 * gap, which is closed once for all of them.
 */
export class ChildList {
  private readonly slots: DisplayNode[] = [];
  private gapStart = 0;
  private gapLength = 0;

  /** Ask again after a removal. */
  get nodes(): readonly DisplayNode[] {
    if (this.gapLength > 0) this.closeGap();
    return this.slots;
  }

  get top(): DisplayNode | undefined {
    return this.length > 0 ? this.at(this.length - 1) : undefined;
  }

  atDepth(depth: number): DisplayNode | undefined {
    const node: DisplayNode | undefined = this.at(this.indexAt(depth));
    return node?.depth === depth ? node : undefined;
  }

  insert(node: DisplayNode): void {
    const index = this.indexAt(node.depth);
    if (index === this.length) return void this.slots.push(node);
    this.closeGap();
    this.slots.splice(index, 0, node);
  }

  remove(node: DisplayNode): void {
    let index = this.indexAt(node.depth);
    while (index < this.length && this.at(index) !== node) index++;
    if (index === this.length) return;
    if (index !== this.gapStart && index !== this.gapStart - 1) this.closeGap();
    this.gapStart = index;
    this.gapLength++;
    // The gap still holds its nodes, which must not keep memory for long.
    if (this.gapLength > this.length) this.closeGap();
  }

  private get length(): number {
    return this.slots.length - this.gapLength;
  }

  private at(index: number): DisplayNode {
    return this.slots[index < this.gapStart ? index : index + this.gapLength];
  }

  /** The index of the first node at or above a depth. */
  private indexAt(depth: number): number {
    let low = 0;
    let high = this.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.at(middle).depth < depth) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private closeGap(): void {
    if (this.gapLength > 0) this.slots.splice(this.gapStart, this.gapLength);
    this.gapLength = 0;
  }
}
