import { markStandIn } from "./prototype-chain.js";

/** For each stand-in that is not linked yet, a function that tries to link it. */
const pendingLinks = /* @__PURE__ */ new Set<() => unknown>();

/** A base class that may not have loaded yet, because its module and the subclass's import each other. */
export function lazyBase<Base>(get: () => Base): Base {
  return (loadedClass(get) ?? createStandIn(get)) as Base;
}

function loadedClass(get: () => unknown): Function | undefined {
  try {
    return get() as Function | undefined;
  } catch (error) {
    if (error instanceof ReferenceError) return undefined;
    throw error;
  }
}

function createStandIn(get: () => unknown): Function {
  function StandIn(...args: unknown[]): object {
    const base = link();
    if (!base) throw new TypeError("A class was constructed before the module of its base class had loaded.");
    return Reflect.construct(base, args, new.target);
  }
  function link(): Function | undefined {
    const base = loadedClass(get);
    if (base && pendingLinks.delete(link)) {
      Object.setPrototypeOf(StandIn, base);
      Object.setPrototypeOf(StandIn.prototype, base.prototype);
    }
    return base;
  }
  StandIn.prototype = markStandIn(Object.create(linkOnUse(() => link()?.prototype ?? Object.prototype)));
  Object.setPrototypeOf(
    StandIn,
    linkOnUse(() => link() ?? Function.prototype),
  );
  pendingLinks.add(link);
  return markStandIn(StandIn);
}

/** A link in a prototype chain that asks for its parent whenever a lookup gets this far. */
function linkOnUse(parent: () => object): object {
  const handler: ProxyHandler<object> = {
    get: (_, key, receiver) => Reflect.get(parent(), key, receiver),
    set: (_, key, value, receiver) => Reflect.set(parent(), key, value, receiver),
    has: (_, key) => key in parent(),
    getPrototypeOf: parent,
  };
  return markStandIn(new Proxy({}, handler));
}

export interface ImportCycle {
  /** Reports that a module has loaded, with the static initialisers that must wait for the others. */
  loaded(name: string, initialise?: () => void): void;
}

/** Holds back the static initialisers of modules that import each other, then runs them in the order of `names`. */
export function importCycle(names: string[]): ImportCycle {
  const initialisers = new Map<string, (() => void) | undefined>();
  return {
    loaded(name, initialise) {
      initialisers.set(name, initialise);
      if (!names.every((member) => initialisers.has(member))) return;
      for (const link of pendingLinks) link();
      for (const member of names) initialisers.get(member)?.();
    },
  };
}
