import { callWith } from "../../language/call.js";
import { FlashObject } from "../../language/flash-object.js";
import type { AnyFunction } from "../../language/values.js";

/**
 * Ties a function to the object that is to be its `this`.
 * @flash mx.utils.Delegate
 */
export class Delegate extends FlashObject {
  /** The function that `createDelegate` wraps. */
  declare func: Function | undefined;

  constructor(func?: Function) {
    super();
    this.func = func;
  }

  /** A function that calls `func` on `target`. It has both as properties of those names, which may be changed. */
  static create(target: any, func: any): AnyFunction & { [key: string]: any } {
    function delegate(...args: unknown[]): unknown {
      return callWith(delegate.func, delegate.target, args);
    }
    delegate.target = target;
    delegate.func = func;
    return delegate;
  }

  /** A function that calls this object's function on `target`. */
  createDelegate(target: any): AnyFunction {
    return Delegate.create(target, this.func);
  }
}
