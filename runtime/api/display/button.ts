import { SymbolInstance } from "./symbol-instance.js";

/**
 * An instance of a button symbol.
 * @flash Button
 */
export class Button extends SymbolInstance {
  [key: string]: any;
}
