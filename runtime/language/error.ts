import { toText } from "./convert.js";
import { defineHidden, defineVisible } from "./values.js";

const HostError = globalThis.Error;

/**
 * What a script throws. As text it is just its message.
 * @flash Error
 */
export class Error extends HostError {
  /** The kind of error: "Error" unless a subclass says otherwise. */
  declare name: string;
  /** What went wrong: "Error" unless it is given. */
  declare message: string;

  constructor(message?: any) {
    super();
    // Done here, not as the module loads, so that a bundle without errors can drop the class.
    if (!Object.hasOwn(Error.prototype, "message")) defineHidden(Error.prototype, "message", "Error");
    if (message !== undefined) defineVisible(this, "message", message);
  }

  /** The message. */
  override toString(): string {
    return toText(this.message);
  }
}
