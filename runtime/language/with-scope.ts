import { owner } from "./members.js";

/** The names of a `with` block as one object: each is that of the first scope that has it, or else of the last. */
export function withScope<Names = Record<string, any>>(...scopes: unknown[]): NoInfer<Names> {
  const holderOf = (name: string | symbol): object => owner(name as string, ...scopes) ?? {};
  return new Proxy(Object.create(null), {
    get: (_, name) => (holderOf(name) as Record<string | symbol, unknown>)[name],
    set: (_, name, value) => Reflect.set(Object(holderOf(name)), name, value) || true,
    deleteProperty: (_, name) => Reflect.deleteProperty(Object(holderOf(name)), name) || true,
  });
}
