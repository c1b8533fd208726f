import { guarded } from "../../language/host.js";
import { toText } from "../../language/convert.js";
import { FlashObject } from "../../language/flash-object.js";
import { dictionary } from "../../language/keys.js";
import type { NetConnection } from "./net-connection.js";
import { page } from "../../core/net/page.js";
import { SharedObjectFile, serialize } from "./shared-object-file.js";
import type { StatusInfo } from "../system/status.js";
import { storage } from "../../core/net/storage.js";
import { noMediaServer, reportUnavailable } from "../../core/unavailable.js";

const byKey = /* @__PURE__ */ new Map<string, SharedObject>();
const opened = /* @__PURE__ */ new WeakMap<SharedObject, { file: SharedObjectFile; data: object }>();

function saveChanges(): void {
  for (const object of byKey.values()) guarded(() => opened.get(object)?.file.writeIfChanged(object.data));
}

export interface SharedObject {
  /** @partial Never called, since `flush` has its answer at once and is never pending. */
  onStatus?(info: StatusInfo): void;
  /** @unavailable Remote shared objects need a Flash Media Server. */
  onSync?(changes: any[]): void;
}

/**
 * Data that a movie keeps between visits, in `localStorage`.
 * @flash SharedObject
 */
export class SharedObject extends FlashObject {
  [key: string]: any;

  /**
   * The object of this name, or null if the name has a space or one of `~%&\;:"',<>?#`. Movies of one site that
   * give the same `localPath` share it; the default is the path of the page.
   */
  static getLocal(name: string, localPath?: string, _secure?: boolean): SharedObject | null {
    if (name === undefined || !/^[^ ~%&\\;:"',<>?#]+$/.test(toText(name))) return null;
    const path = typeof localPath === "string" && localPath !== "" ? localPath : page().path;
    const key = `as2ts:shared-object:/${path.split("/").filter(Boolean).join("/")}:${toText(name)}`;
    let object = byKey.get(key);
    if (!object) {
      if (byKey.size === 0) storage().onLeave(saveChanges);
      const file = new SharedObjectFile(key);
      object = new SharedObject();
      opened.set(object, { file, data: file.read() });
      byKey.set(key, object);
    }
    return object;
  }

  /** @unavailable Remote shared objects need a Flash Media Server. */
  static getRemote(
    _name: string,
    _remotePath?: string,
    _persistence?: unknown,
    _secure?: boolean,
  ): SharedObject | null {
    reportUnavailable("SharedObject.getRemote", noMediaServer);
    return null;
  }

  /** The values to keep. They are saved by `flush`, and when the page is hidden or closed. */
  get data(): any {
    return opened.get(this)?.data;
  }
  set data(_ignored: any) {}

  /** Saves `data` now. Gives false if the store is full or blocked; `data` and what was saved before stay whole. */
  flush(_minimumSpace?: number): any {
    return opened.get(this)?.file.write(this.data) ?? false;
  }

  /** Empties `data` and erases what was saved. */
  clear(): void {
    for (const name of Object.getOwnPropertyNames(this.data ?? {})) Reflect.deleteProperty(this.data, name);
    opened.get(this)?.file.erase();
  }

  /**
   * The bytes that `data` takes in the store, or 0 if it is empty.
   * @partial Measures this runtime's format, which is larger than Flash's.
   */
  getSize(): number {
    const text = serialize(this.data ?? dictionary());
    return text === serialize({}) ? 0 : new TextEncoder().encode(text).length;
  }

  /** Saves what has changed. */
  close(): void {
    opened.get(this)?.file.writeIfChanged(this.data);
  }

  /** @unavailable Remote shared objects need a Flash Media Server. */
  connect(_connection: NetConnection): boolean {
    reportUnavailable("SharedObject.connect", noMediaServer);
    return false;
  }

  /** @unavailable Remote shared objects need a Flash Media Server. */
  send(_handlerName: string, ..._args: unknown[]): void {
    reportUnavailable("SharedObject.send", noMediaServer);
  }

  /** @unavailable Remote shared objects need a Flash Media Server. */
  setFps(_updatesPerSecond: number): boolean {
    reportUnavailable("SharedObject.setFps", noMediaServer);
    return false;
  }
}
