import type { StorageService } from "../../../core/net/storage.js";

export function browserStorage(): StorageService {
  return {
    read: (key) => localStorage.getItem(key) ?? undefined,
    write: (key, text) => localStorage.setItem(key, text),
    remove: (key) => localStorage.removeItem(key),
    onLeave(save) {
      // Phones end a hidden page without a pagehide.
      document.addEventListener("visibilitychange", () => document.hidden && save());
      window.addEventListener("pagehide", save);
    },
  };
}
