import { int, toText } from "./convert.js";
import { declareClass } from "./traits.js";

/** Names an error class, whose instances take their `name` from it. */
export function declareError(type: typeof Error, qualifiedName: string): void {
  declareClass(type, qualifiedName, { dynamic: true });
  const value = qualifiedName.replace(/.*::/, "");
  Object.defineProperty(type.prototype, "name", { value, writable: true, configurable: true });
}

export class Error extends globalThis.Error {
  declare name: any;
  declare message: any;
  declare private readonly $id: int;

  constructor(message: any = "", id: any = 0) {
    super();
    const hidden = (value: unknown): PropertyDescriptor => ({ value, writable: true, configurable: true });
    Object.defineProperties(this, { message: hidden(message), name: hidden(this.name), $id: hidden(int(id)) });
  }

  get errorID(): int {
    return this.$id ?? 0;
  }

  getStackTrace(): string {
    return [this.toString(), ...(this.stack ?? "").split("\n").filter((line) => /^\s+at /.test(line))].join("\n");
  }

  override toString(): string {
    return this.message === "" ? toText(this.name) : `${toText(this.name)}: ${toText(this.message)}`;
  }

  static {
    declareError(this, "Error");
  }
}

export class ArgumentError extends Error {
  static {
    declareError(this, "ArgumentError");
  }
}

export class DefinitionError extends Error {
  static {
    declareError(this, "DefinitionError");
  }
}

export class EvalError extends Error {
  static {
    declareError(this, "EvalError");
  }
}

export class RangeError extends Error {
  static {
    declareError(this, "RangeError");
  }
}

export class ReferenceError extends Error {
  static {
    declareError(this, "ReferenceError");
  }
}

export class SecurityError extends Error {
  static {
    declareError(this, "SecurityError");
  }
}

export class SyntaxError extends Error {
  static {
    declareError(this, "SyntaxError");
  }
}

export class TypeError extends Error {
  static {
    declareError(this, "TypeError");
  }
}

export class URIError extends Error {
  static {
    declareError(this, "URIError");
  }
}

export class UninitializedError extends Error {
  static {
    declareError(this, "UninitializedError");
  }
}

export class VerifyError extends Error {
  static {
    declareError(this, "VerifyError");
  }
}

const KINDS = { ArgumentError, Error, EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError };

/** An error as the player throws it, with its number before the text. */
export function flashError(kind: keyof typeof KINDS, id: number, text: string): Error {
  return new KINDS[kind](`Error #${id}: ${text}`, id);
}

/** For using a member of null or undefined. */
export function nullError(value: unknown): Error {
  return value === undefined
    ? flashError("TypeError", 1010, "A term is undefined and has no properties.")
    : flashError("TypeError", 1009, "Cannot access a property or method of a null object reference.");
}

/** What a `catch` sees: an error that JavaScript threw becomes the one that Flash threw in its place. */
export function caught(thrown: unknown): any {
  if (!(thrown instanceof globalThis.Error) || thrown instanceof Error) return thrown;
  return Object.assign(translate(thrown), { stack: thrown.stack });
}

/** Engines word their messages differently, so these look only for the words that they share. */
function translate({ name, message }: globalThis.Error): Error {
  if (/call stack|recursion/.test(message)) return flashError("Error", 1023, "Stack overflow occurred.");
  if (name === "RangeError") {
    return /array length/i.test(message)
      ? flashError("RangeError", 1005, "Array index is not a positive integer.")
      : flashError("RangeError", /radix/.test(message) ? 1003 : 1002, message);
  }
  if (name !== "TypeError") return new (KINDS[name as keyof typeof KINDS] ?? Error)(message);
  if (/not a function/.test(message)) return flashError("TypeError", 1006, "value is not a function.");
  if (/not a constructor/.test(message)) {
    return flashError("TypeError", 1007, "Instantiation attempted on a non-constructor.");
  }
  if (/primitive/.test(message)) return flashError("TypeError", 1050, "Cannot convert Object to primitive.");
  if (/instanceof/.test(message)) {
    return flashError("TypeError", 1040, "The right-hand side of instanceof must be a class or function.");
  }
  const missing = /\b(null|undefined)\b/.exec(message)?.[1];
  return missing ? nullError(missing === "null" ? null : undefined) : new TypeError(message);
}
