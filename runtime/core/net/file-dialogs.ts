import { hostService } from "../../language/host.js";
import { toText } from "../../language/convert.js";
import { deliverLater } from "./inbox.js";

export interface FileDialogService {
  /** Asks for files with one of the extensions, or with any if none is given. A cancelled dialog chooses none. */
  choose(extensions: string[], multiple: boolean, onChosen: (files: File[]) => void): void;
  /** Hands the user a file. Absent where there is no user. */
  save?(file: File): void;
}

declare module "../../language/host.js" {
  interface Host {
    fileDialogs: FileDialogService;
  }
}

export function fileDialogs(): FileDialogService {
  return hostService("fileDialogs", () => ({ choose: (_extensions, _multiple, onChosen) => onChosen([]) }));
}

/** A kind of file that `browse` offers. */
export interface FileFilter {
  description: string;
  /** Patterns such as `*.jpg;*.png`. */
  extension: string;
  macType?: string;
}

function isFilterList(value: unknown): value is FileFilter[] {
  const isGiven = (text: unknown): boolean => text != null && toText(text) !== "";
  return (
    Array.isArray(value) &&
    value.length > 0 &&
    value.every((filter) => isGiven(filter?.description) && isGiven(filter?.extension))
  );
}

/** Opens the dialog and reports on the player's clock. Gives false if the filters are malformed. */
export function browseFiles(filters: unknown, multiple: boolean, onChosen: (files: File[]) => void): boolean {
  if (filters !== undefined && !isFilterList(filters)) return false;
  const extensions = (filters ?? [])
    .flatMap((filter) => toText(filter.extension).split(";"))
    .map((pattern) => pattern.trim().replace(/^\*?\.?/, "."))
    .filter((extension) => extension !== ".");
  const accepted = extensions.includes(".*") ? [] : extensions;
  fileDialogs().choose(accepted, multiple, (files) => deliverLater(() => onChosen(files)));
  return true;
}
