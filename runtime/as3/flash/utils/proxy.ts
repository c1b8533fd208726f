import { type int, toText } from "../../convert.js";
import { Namespace, QName } from "../../e4x/index.js";
import { Keyed } from "../../keyed.js";
import { declareClass } from "../../traits.js";
import { IllegalOperationError } from "../errors/index.js";

export const flash_proxy: Namespace = /* @__PURE__ */ new Namespace(
  "http://www.adobe.com/2006/actionscript/flash/proxy",
);

function lacks(method: string, id: number): never {
  throw new IllegalOperationError(
    `Error #${id}: The Proxy class does not implement ${method}. It must be overridden by a subclass.`,
    id,
  );
}

const attributeNames = /* @__PURE__ */ new WeakSet<object>();

/** A subclass answers for every member that it does not declare. The methods of `flash_proxy` have that in their names. */
export class Proxy extends Keyed {
  /** A name as the subclass gets it. */
  $name(key: unknown): unknown {
    if (typeof key === "number") return String(key);
    if (typeof key !== "string") return key;
    const name = new QName("", key.replace(/^@/, ""));
    if (key.startsWith("@")) attributeNames.add(name);
    return name;
  }

  answersFor(key: unknown): boolean {
    return (
      typeof key !== "string" ||
      !(key in this) ||
      key in Object.prototype ||
      (key in Proxy.prototype && !key.startsWith("flash_proxy_"))
    );
  }

  get(key: unknown): any {
    return this.flash_proxy_getProperty(this.$name(key));
  }

  set(key: unknown, value: unknown): void {
    this.flash_proxy_setProperty(this.$name(key), value);
  }

  has(key: unknown): boolean {
    return this.flash_proxy_hasProperty(toText(key));
  }

  delete(key: unknown): boolean {
    return this.flash_proxy_deleteProperty(this.$name(key));
  }

  *keys(): Iterable<unknown> {
    for (let index = 0; (index = this.flash_proxy_nextNameIndex(index));) yield this.flash_proxy_nextName(index);
  }

  override *values(): Iterable<unknown> {
    for (let index = 0; (index = this.flash_proxy_nextNameIndex(index));) yield this.flash_proxy_nextValue(index);
  }

  flash_proxy_getProperty(_name: any): any {
    return lacks("getProperty", 2088);
  }

  flash_proxy_setProperty(_name: any, _value: any): void {
    return lacks("setProperty", 2089);
  }

  flash_proxy_callProperty(_name: any, ..._args: any[]): any {
    return lacks("callProperty", 2090);
  }

  flash_proxy_hasProperty(_name: any): boolean {
    return lacks("hasProperty", 2091);
  }

  flash_proxy_deleteProperty(_name: any): boolean {
    return lacks("deleteProperty", 2092);
  }

  flash_proxy_getDescendants(_name: any): any {
    return lacks("getDescendants", 2093);
  }

  flash_proxy_nextNameIndex(_index: int): int {
    return lacks("nextNameIndex", 2105);
  }

  flash_proxy_nextName(_index: int): string {
    return lacks("nextName", 2106);
  }

  flash_proxy_nextValue(_index: int): any {
    return lacks("nextValue", 2107);
  }

  flash_proxy_isAttribute(name: any): boolean {
    return attributeNames.has(name);
  }

  static {
    declareClass(this, "flash.utils::Proxy");
  }
}
