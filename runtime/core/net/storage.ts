import { hostService } from "../../language/host.js";

/** Text by key that outlives the movie. Every method throws where the store is blocked, and `write` where it is full. */
export interface StorageService {
  read(key: string): string | undefined;
  write(key: string, text: string): void;
  remove(key: string): void;
  /** Calls back whenever the movie may be about to close. */
  onLeave(save: () => void): void;
}

declare module "../../language/host.js" {
  interface Host {
    storage: StorageService;
  }
}

/** Each headless run starts empty, so that it repeats exactly. */
export function memoryStorage(entries = new Map<string, string>()): StorageService {
  return {
    read: (key) => entries.get(key),
    write: (key, text) => void entries.set(key, text),
    remove: (key) => void entries.delete(key),
    onLeave() {},
  };
}

export function storage(): StorageService {
  return hostService("storage", memoryStorage);
}
