/** Walks over graphs that can be deeper than the stack, such as a program's calls or its imports. */

/** The nodes that the roots lead to, each after those that it leads to, unless they lead back to it. */
export function postOrder<Node>(roots: Iterable<Node>, successors: (node: Node) => Iterable<Node>): Node[] {
  const finished: Node[] = [];
  walkDepthFirst(roots, successors, new Set(), (node) => finished.push(node));
  return finished;
}

/** The groups in which every node leads to every other, each after the groups that it leads to. */
export function stronglyConnected<Node>(nodes: Node[], successors: (node: Node) => Iterable<Node>): Node[][] {
  const predecessors = new Map(nodes.map((node) => [node, [] as Node[]]));
  for (const node of nodes) for (const next of successors(node)) predecessors.get(next)!.push(node);
  const grouped = new Set<Node>();
  const groups: Node[][] = [];
  for (const node of postOrder(nodes, successors).reverse()) {
    const group: Node[] = [];
    walkDepthFirst(
      [node],
      (one) => predecessors.get(one)!,
      grouped,
      (one) => group.push(one),
    );
    if (group.length > 0) groups.push(group);
  }
  return groups.reverse();
}

function walkDepthFirst<Node>(
  roots: Iterable<Node>,
  successors: (node: Node) => Iterable<Node>,
  seen: Set<Node>,
  leave: (node: Node) => void,
): void {
  const path: Node[] = [];
  const remaining = [roots[Symbol.iterator]()];
  while (remaining.length > 0) {
    const next = remaining.at(-1)!.next();
    if (next.done) {
      remaining.pop();
      if (path.length > 0) leave(path.pop()!);
    } else if (!seen.has(next.value)) {
      seen.add(next.value);
      path.push(next.value);
      remaining.push(successors(next.value)[Symbol.iterator]());
    }
  }
}

/**
 * Remembers the answers of a function that asks for other answers of its own. Where it asks for one that is not known
 * yet, it is given `provisional`, and is run again once that one is. In a cycle, `provisional` has to do.
 */
export class Memo<Key, Answer> {
  private readonly answers = new Map<Key, Answer>();
  private lacking?: Set<Key>;

  constructor(
    private readonly compute: (key: Key) => Answer,
    private readonly provisional: Answer,
  ) {}

  get(key: Key): Answer {
    if (!this.answers.has(key)) {
      if (this.lacking) this.lacking.add(key);
      else this.settle(key);
    }
    return this.answers.get(key) ?? this.provisional;
  }

  forget(key: Key): void {
    this.answers.delete(key);
  }

  private settle(first: Key): void {
    const pending = [{ key: first, isStarted: false }];
    try {
      for (let next; (next = pending.pop());) {
        const { key, isStarted } = next;
        if (!isStarted && this.answers.has(key)) continue;
        this.answers.set(key, this.provisional);
        this.lacking = new Set();
        const answer = this.compute(key);
        if (this.lacking.size === 0) this.answers.set(key, answer);
        else pending.push({ key, isStarted: true });
        for (const other of [...this.lacking].reverse()) pending.push({ key: other, isStarted: false });
      }
    } finally {
      this.lacking = undefined;
    }
  }
}
