/** The host and the runtime look for these on any object, so they cannot be remote methods. */
const LOCAL_NAMES = ["then", "toJSON", "__resolve"];

/** An object on which every name that `target` lacks is a method that calls the gateway. */
export function withRemoteMethods<Target extends object>(
  target: Target,
  call: (method: string, args: unknown[]) => unknown,
): Target {
  return new Proxy(target, {
    get(_, name, receiver) {
      if (typeof name === "symbol" || name in target || LOCAL_NAMES.includes(name)) {
        return Reflect.get(target, name, receiver);
      }
      return (...args: unknown[]) => call(name, args);
    },
  });
}
