import type { FileDialogService } from "../../../core/net/file-dialogs.js";

/** Long enough for any browser to have begun reading the file. */
const objectUrlLifetime = 60_000;

export function browserFileDialogs(): FileDialogService {
  // An input that is not in the page could be collected while its dialog is open.
  const open = new Set<HTMLInputElement>();
  return {
    choose(extensions, multiple, onChosen) {
      const input = Object.assign(document.createElement("input"), {
        type: "file",
        accept: extensions.join(),
        multiple,
      });
      const answer = (): void => {
        open.delete(input);
        onChosen([...(input.files ?? [])]);
      };
      open.add(input);
      input.addEventListener("change", answer);
      input.addEventListener("cancel", answer);
      // Browsers open the dialog only after a click or a key.
      if (navigator.userActivation?.isActive === false) answer();
      else input.click();
    },
    save(file) {
      const href = URL.createObjectURL(file);
      Object.assign(document.createElement("a"), { href, download: file.name }).click();
      window.setTimeout(() => URL.revokeObjectURL(href), objectUrlLifetime);
    },
  };
}
