import type { FileDialogService } from "./file-dialogs.js";

/** Long enough for any browser to have begun reading the file. */
const objectUrlLifetime = 60_000;

export function browserFileDialogs(): FileDialogService {
  return {
    choose(extensions, multiple, onChosen) {
      const input = Object.assign(document.createElement("input"), {
        type: "file",
        accept: extensions.join(),
        multiple,
      });
      input.addEventListener("change", () => onChosen([...(input.files ?? [])]));
      input.addEventListener("cancel", () => onChosen([]));
      // Browsers open the dialog only after a click or a key.
      if (navigator.userActivation?.isActive === false) onChosen([]);
      else input.click();
    },
    save(file) {
      const href = URL.createObjectURL(file);
      Object.assign(document.createElement("a"), { href, download: file.name }).click();
      window.setTimeout(() => URL.revokeObjectURL(href), objectUrlLifetime);
    },
  };
}
