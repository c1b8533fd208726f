/** State that scripts cannot see. It is made on first use, since any object can end up as the `this` of a method. */
export function privateState<Owner extends object, State>(create: (owner: Owner) => State): (owner: Owner) => State {
  const states = new WeakMap<Owner, State>();
  return (owner) => {
    if (!states.has(owner)) states.set(owner, create(owner));
    return states.get(owner)!;
  };
}
