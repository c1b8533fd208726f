import fc from "fast-check";
import { expect, it } from "vitest";
import { ChildList } from "../../runtime/core/display/child-list.js";
import type { DisplayNode } from "../../runtime/core/display/node.js";

const nodeAt = (depth: number) => ({ depth }) as DisplayNode;

function expectNodes(list: ChildList, nodes: DisplayNode[]) {
  expect(list.nodes).toEqual(nodes);
}

it("agrees with a sorted array, whenever it is read", () => {
  const step = fc.record({ depth: fc.nat(12), isRead: fc.nat(5).map((chance) => chance === 0) });
  const property = fc.property(fc.array(step, { maxLength: 80, size: "max" }), (steps) => {
    const list = new ChildList();
    const model = new Map<number, DisplayNode>();
    for (const { depth, isRead } of steps) {
      expect(list.atDepth(depth)).toBe(model.get(depth));
      if (model.has(depth)) {
        list.remove(model.get(depth)!);
        model.delete(depth);
      } else {
        model.set(depth, nodeAt(depth));
        list.insert(model.get(depth)!);
      }
      const sorted = Array.from(model.values()).sort((a, b) => a.depth - b.depth);
      expect(list.top).toBe(sorted.at(-1));
      if (isRead) expectNodes(list, sorted);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

it("leaves the later nodes in place while neighbours are removed one after another", () => {
  const list = new ChildList();
  const nodes = Array.from({ length: 100 }, (_, depth) => nodeAt(depth));
  nodes.forEach((node) => list.insert(node));
  const storage = list.nodes;
  nodes.slice(1, 40).forEach((node) => list.remove(node));
  expect(storage[99]).toBe(nodes[99]);
  expectNodes(list, [nodes[0], ...nodes.slice(40)]);
});
