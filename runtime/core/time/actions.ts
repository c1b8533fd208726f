import { guarded, hostConsole } from "../../language/host.js";

/** A node of the display list, as far as the queue cares. */
interface Actor {
  readonly removed: boolean;
}

export type Action<Node extends Actor = Actor> = (node: Node) => void;

/** Flash runs every waiting action of an earlier phase before the next one of a later phase. */
export type Phase = "initialize" | "construct" | "script";

interface Queue {
  nodes: Actor[];
  actions: Action<never>[];
  next: number;
}

const queues: Record<Phase, Queue> = {
  initialize: { nodes: [], actions: [], next: 0 },
  construct: { nodes: [], actions: [], next: 0 },
  script: { nodes: [], actions: [], next: 0 },
};
const observers = /* @__PURE__ */ new Set<() => void>();
let running = false;
let actionsBegun = 0;

/** Tells the running script, handler or timer from every other. */
export function currentAction(): number {
  return actionsBegun;
}

/** Flash stops a movie's scripts after a time. Counting does the same for frames that send each other in a circle. */
const MAX_ACTIONS = 1_000_000;

/** Runs an action after the current script, unless its node is gone by then. */
export function queueAction<Node extends Actor>(node: Node, action: Action<Node>, phase: Phase = "script"): void {
  const queue = queues[phase];
  queue.nodes.push(node);
  queue.actions.push(action);
}

/** Runs a task that belongs to no node, after the scripts that are waiting and before any that those cause. */
export function queueTask(task: () => void): void {
  queueAction({ removed: false }, task);
}

/** Enters the movie from outside: runs a task, and then the frame scripts and events that it caused. */
export function runScripts(task: () => void): void {
  if (running) return void guarded(task);
  running = true;
  actionsBegun++;
  try {
    guarded(task);
    drain();
    for (const observer of observers) guarded(observer);
    drain();
  } finally {
    running = false;
  }
}

/** Calls back whenever the scripts of a frame, a timer or an input event are done. Returns what stops that. */
export function afterScripts(observer: () => void): () => void {
  observers.add(observer);
  return () => void observers.delete(observer);
}

function drain(): void {
  const { initialize, construct, script } = queues;
  for (let count = 0; ; count++) {
    const queue = isWaiting(initialize) ? initialize : isWaiting(construct) ? construct : script;
    if (!isWaiting(queue)) break;
    if (count === MAX_ACTIONS) {
      hostConsole().reportError(new Error("Frame scripts keep starting each other. Those that waited were dropped."));
      break;
    }
    const node = queue.nodes[queue.next];
    const action = queue.actions[queue.next++] as Action;
    actionsBegun++;
    try {
      if (!node.removed) action(node);
    } catch (error) {
      hostConsole().reportError(error);
    }
  }
  for (const queue of [initialize, construct, script]) queue.nodes.length = queue.actions.length = queue.next = 0;
}

function isWaiting(queue: Queue): boolean {
  return queue.next < queue.nodes.length;
}
