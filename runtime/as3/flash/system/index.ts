import type { uint } from "../../convert.js";

/** It describes a plug-in of the last version on an unknown system. */
export class Capabilities {
  static readonly isDebugger: boolean = false;
  static readonly manufacturer: string = "as2ts";
  static readonly os: string = "Web";
  static readonly playerType: string = "PlugIn";
  static readonly version: string = "WEB 32,0,0,0";

  static get language(): string {
    return new Intl.DateTimeFormat().resolvedOptions().locale.split("-")[0];
  }

  static get serverString(): string {
    const { version, manufacturer, os, language, playerType } = Capabilities;
    return String(new URLSearchParams({ V: version, M: manufacturer, OS: os, L: language, PT: playerType, DEB: "f" }));
  }
}

export class System {
  /** 0 where the browser does not tell. */
  static get totalMemory(): uint {
    return (performance as { memory?: { usedJSHeapSize: number } }).memory?.usedJSHeapSize ?? 0;
  }

  /** As in Flash's release player, this does nothing. */
  static gc(): void {}
}
