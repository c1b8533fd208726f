import { AS_TEXT, IDENTITY, TYPE_NAME } from "../../language/hooks.js";
import { maybe } from "../../language/maybe.js";
import { currentAction } from "../time/actions.js";
import { addressOf, nodeAt, type Address } from "./addresses.js";
import type { DisplayNode } from "./node.js";

/**
 * In Flash a reference to a clip is its path. So the object of a removed node is emptied and given a proxy for a
 * prototype, which leads to whatever is at that path now.
 */
interface Remains {
  address: Address;
  prototype: object;
  /** The names of its own methods. */
  methods: string[];
  /** The action during which it was removed. */
  action: number;
}

const REMAINS = /* @__PURE__ */ Symbol("remains");

function doNothing(): void {}

/** Most converted code counts on these to give a child, so what they give instead lets every use of it pass. */
const MAKES_CHILD = /^(createEmptyMovieClip|createTextField|attachMovie|duplicateMovieClip)$/;

function makeNothing(): unknown {
  return maybe(undefined);
}

/** The child that a call made, or `undefined` if its parent had been removed. */
export function ifMade<Child>(child: Child): Child | undefined {
  return child === makeNothing() ? undefined : child;
}

function emptyText(): string {
  return "";
}

function successorOf(remains: Remains): object | undefined {
  return nodeAt(remains.address)?.object;
}

function wasMethod({ prototype, methods }: Remains, key: string): boolean {
  if (methods.includes(key)) return true;
  for (let holder = prototype; holder; holder = Object.getPrototypeOf(holder)) {
    const member = Object.getOwnPropertyDescriptor(holder, key);
    if (member) return typeof member.value === "function";
  }
  return false;
}

const forwarding: ProxyHandler<Remains> = {
  get(remains, key) {
    if (key === REMAINS) return remains;
    const successor = successorOf(remains);
    if (key === IDENTITY) return successor ?? Symbol.for(`removed clip ${remains.address.join(".")}`);
    if (successor && key in successor) return Reflect.get(successor, key);
    if (key === Symbol.toPrimitive || key === AS_TEXT) return emptyText;
    if (key === TYPE_NAME) return "movieclip";
    if (typeof key !== "string" || !wasMethod(remains, key)) return undefined;
    return MAKES_CHILD.test(key) ? makeNothing : doNothing;
  },
  set(remains, key, value) {
    const successor = successorOf(remains);
    if (successor) Reflect.set(successor, key, value);
    return true;
  },
  has: (remains, key) => key in (successorOf(remains) ?? Object.create(null)),
  getPrototypeOf: (remains) => successorOf(remains) ?? null,
  ownKeys: () => [],
  getOwnPropertyDescriptor: () => undefined,
};

/** Ends the life of the object of a node, whose parent and name must still be set. */
export function retireObject(node: DisplayNode): void {
  const object = node.object!;
  const remains: Remains = {
    address: addressOf(node),
    prototype: Object.getPrototypeOf(object),
    methods: [],
    action: currentAction(),
  };
  for (const key of Reflect.ownKeys(object).reverse()) {
    if (typeof key === "string" && typeof Object.getOwnPropertyDescriptor(object, key)!.value === "function") {
      remains.methods.push(key);
    }
    Reflect.deleteProperty(object, key);
  }
  Reflect.setPrototypeOf(object, new Proxy(remains, forwarding));
}

/** Whether a value once was a display object and, if `successor` is given, now leads to that one. */
export function isRemovedReference(value: unknown, successor?: DisplayNode): boolean {
  const remains = (value as { [REMAINS]?: Remains } | null | undefined)?.[REMAINS];
  return remains !== undefined && (!successor || nodeAt(remains.address) === successor);
}

/** Whether a clip has been removed. Flash stops a script whose clip is. */
export function isRemoved(clip: object): boolean {
  return isRemovedReference(clip);
}

/** Whether the running script has removed the clip. A function of a clip that went earlier has no clip to stop with. */
export function wasJustRemoved(clip: object): boolean {
  return (clip as { [REMAINS]?: Remains })[REMAINS]?.action === currentAction();
}
