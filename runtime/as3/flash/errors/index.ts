import { declareError, Error } from "../../errors.js";

export class IOError extends Error {
  static {
    declareError(this, "flash.errors::IOError");
  }
}

export class EOFError extends IOError {
  static {
    declareError(this, "flash.errors::EOFError");
  }
}

export class IllegalOperationError extends Error {
  static {
    declareError(this, "flash.errors::IllegalOperationError");
  }
}

export class InvalidSWFError extends Error {
  static {
    declareError(this, "flash.errors::InvalidSWFError");
  }
}

export class MemoryError extends Error {
  static {
    declareError(this, "flash.errors::MemoryError");
  }
}

export class ScriptTimeoutError extends Error {
  static {
    declareError(this, "flash.errors::ScriptTimeoutError");
  }
}

export class StackOverflowError extends Error {
  static {
    declareError(this, "flash.errors::StackOverflowError");
  }
}
