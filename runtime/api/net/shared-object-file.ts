import { hostConsole } from "../../language/host.js";
import { dictionary } from "../../language/keys.js";
import { storage } from "../../core/net/storage.js";
import { restoreValue, storeValue } from "./stored-value.js";

const formatVersion = 1;

type Contents =
  | { kind: "data"; data: object }
  | { kind: "absent" }
  | { kind: "foreign"; version: number }
  | { kind: "damaged"; text: string };

function parse(text: string | undefined): Contents {
  if (text === undefined) return { kind: "absent" };
  try {
    const { version, data } = JSON.parse(text);
    if (typeof version === "number" && version !== formatVersion) return { kind: "foreign", version };
    if (version === formatVersion && data.type === "object")
      return { kind: "data", data: restoreValue(data) as object };
  } catch {
    // Reported as damage.
  }
  return { kind: "damaged", text };
}

export function serialize(data: object): string {
  return JSON.stringify({ version: formatVersion, data: storeValue(data) });
}

/** One shared object's entry in the store. */
export class SharedObjectFile {
  /** The data as it was last read or written. */
  private saved = "";

  constructor(private readonly key: string) {}

  /** Empty where nothing readable is stored. */
  read(): object {
    const contents = this.attempt(() => parse(storage().read(this.key)));
    if (contents?.kind === "foreign") this.reportForeign(contents.version);
    if (contents?.kind === "damaged") this.report("is damaged, so the movie starts without it");
    const data = contents?.kind === "data" ? contents.data : dictionary();
    this.saved = serialize(data);
    return data;
  }

  write(data: object): boolean {
    const text = serialize(data);
    return this.replace(text, () => storage().write(this.key, text));
  }

  /** A tab that changed nothing must not undo what another one saved. */
  writeIfChanged(data: object): void {
    if (serialize(data) !== this.saved && !this.write(data)) this.report("could not be saved");
  }

  erase(): void {
    this.replace(serialize({}), () => storage().remove(this.key));
  }

  /** Looks again at what is stored, since another tab may have written it. */
  private replace(text: string, change: () => void): boolean {
    const done = this.attempt(() => {
      const contents = parse(storage().read(this.key));
      if (contents.kind === "foreign") {
        this.reportForeign(contents.version);
        return false;
      }
      if (contents.kind === "damaged") this.setAside(contents.text);
      change();
      this.saved = text;
      return true;
    });
    return done ?? false;
  }

  private setAside(text: string): void {
    let copy = 1;
    const backupKey = (): string => `${this.key}#damaged-${copy}`;
    while ((storage().read(backupKey()) ?? text) !== text) copy++;
    storage().write(backupKey(), text);
    this.report(`was damaged; its text is kept under "${backupKey()}"`);
  }

  /** Undefined where the store is full or blocked, which scripts learn from `flush`. */
  private attempt<Result>(action: () => Result): Result | undefined {
    try {
      return action();
    } catch {
      return undefined;
    }
  }

  private reportForeign(version: number): void {
    this.report(`has format version ${version} and this runtime reads ${formatVersion}, so it is left as it is`);
  }

  private report(problem: string): void {
    hostConsole().reportError(new Error(`The shared object "${this.key}" ${problem}.`));
  }
}
