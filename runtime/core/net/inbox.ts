import { guarded } from "../../language/host.js";

/**
 * Results that arrived from outside and wait for the player's clock. Inboxes are emptied in the order in which they
 * were opened, so that a headless run does not depend on which file was read first.
 */
export interface Inbox {
  post(task: () => void): void;
  /** Drops what has not run, and whatever is posted later. */
  close(): void;
}

const queues = new Set<(() => void)[]>();
const pending = new Set<Promise<unknown>>();

export function openInbox(): Inbox {
  const tasks: (() => void)[] = [];
  queues.add(tasks);
  return {
    post: (task) => void tasks.push(task),
    close: () => void queues.delete(tasks),
  };
}

/** Runs a task when results are next delivered. */
export function deliverLater(task: () => void): void {
  const inbox = openInbox();
  inbox.post(() => {
    inbox.close();
    task();
  });
}

/** Makes the virtual clock wait for some work. */
export function trackPending(work: Promise<unknown>): void {
  const forget = (): void => void pending.delete(work);
  pending.add(work);
  work.then(forget, forget);
}

/** The virtual clock awaits this between frames. */
export async function settlePending(): Promise<void> {
  while (pending.size > 0) await Promise.allSettled(pending);
}

/** The player calls this once a frame. What the tasks post waits for the next call. */
export function deliverResults(): void {
  for (const [queue, tasks] of Array.from(queues, (queue) => [queue, queue.splice(0)] as const)) {
    for (const task of tasks) if (queues.has(queue)) guarded(task);
  }
}
