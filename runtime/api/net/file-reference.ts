import { AsBroadcaster } from "../../language/broadcaster.js";
import { toText } from "../../language/convert.js";
import { Date as FlashDate } from "../../language/date.js";
import { FlashObject } from "../../language/flash-object.js";
import { invoke } from "../../language/invoke.js";
import { decodeText } from "../../core/net/decode-text.js";
import { browseFiles, fileDialogs, type FileFilter } from "../../core/net/file-dialogs.js";
import { deliverLater } from "../../core/net/inbox.js";
import { load, type Load } from "../../core/net/load.js";
import { filePath } from "../../core/net/network.js";
import { privateState } from "../../core/private-state.js";

export interface FileReferenceListener {
  onSelect?(file: FileReference): void;
  onCancel?(file: FileReference): void;
  onOpen?(file: FileReference): void;
  onProgress?(file: FileReference, bytesLoaded: number, bytesTotal: number): void;
  onComplete?(file: FileReference): void;
  /** Gets the server's answer to an upload. */
  onUploadCompleteData?(file: FileReference, data: string): void;
  onHTTPError?(file: FileReference, status: number): void;
  onIOError?(file: FileReference): void;
  onSecurityError?(file: FileReference, message: string): void;
  [key: string]: any;
}

const stateOf = /* @__PURE__ */ privateState<FileReference, { file?: File; transfer?: Load }>(() => ({}));

export function referenceTo(file: File): FileReference {
  const reference = new FileReference();
  stateOf(reference).file = file;
  return reference;
}

function announce(reference: FileReference, event: string, ...args: unknown[]): void {
  invoke(reference, "broadcastMessage", event, reference, ...args);
}

export interface FileReference {
  addListener(listener: FileReferenceListener | object): void;
  removeListener(listener: FileReferenceListener | object): boolean;
}

/**
 * A file that the user picks to upload, or is given as a download. Its properties are undefined until there is one.
 * @flash flash.net.FileReference
 */
export class FileReference extends FlashObject {
  constructor() {
    super();
    AsBroadcaster.initialize(this);
  }

  /** The file's name, without its folder. */
  get name(): string | undefined {
    return stateOf(this).file?.name;
  }
  set name(_ignored: string | undefined) {}

  /** In bytes. */
  get size(): number | undefined {
    return stateOf(this).file?.size;
  }
  set size(_ignored: number | undefined) {}

  /** The extension, with its dot. */
  get type(): string | undefined {
    return stateOf(this).file?.name.match(/\.[^.]*$/)?.[0];
  }
  set type(_ignored: string | undefined) {}

  /** When the file was last changed. */
  get modificationDate(): FlashDate | undefined {
    const { file } = stateOf(this);
    return file && new FlashDate(file.lastModified);
  }
  set modificationDate(_ignored: FlashDate | undefined) {}

  /** @partial Browsers do not tell it, so it is the modification date. */
  get creationDate(): FlashDate | undefined {
    return this.modificationDate;
  }
  set creationDate(_ignored: FlashDate | undefined) {}

  /** The Macintosh creator code, which is undefined on every other system and in a browser. */
  get creator(): string | undefined {
    return undefined;
  }
  set creator(_ignored: string | undefined) {}

  /** Asks the user for a file. Listeners hear `onSelect` or `onCancel`. */
  browse(typeList?: FileFilter[]): boolean {
    return browseFiles(typeList, false, ([file]) => {
      if (file) stateOf(this).file = file;
      announce(this, file ? "onSelect" : "onCancel");
    });
  }

  /**
   * POSTs the chosen file as a multipart form.
   * @partial `onProgress` comes once, when the whole file has gone.
   */
  upload(url: string, fieldName = "Filedata"): boolean {
    const state = stateOf(this);
    const { file } = state;
    if (!file || url == null) return false;
    const body = new FormData();
    body.append("Filename", file.name);
    body.append(toText(fieldName), file);
    body.append("Upload", "Submit Query");

    state.transfer?.cancel();
    deliverLater(() => announce(this, "onOpen"));
    state.transfer = load(
      { url: toText(url), method: "POST", body },
      {
        onDone: (result) => {
          if (!result.ok && result.status === 0) return announce(this, "onIOError");
          announce(this, "onProgress", file.size, file.size);
          if (!result.ok) return announce(this, "onHTTPError", result.status);
          announce(this, "onComplete");
          if (result.bytes.length > 0) announce(this, "onUploadCompleteData", decodeText(result.bytes));
        },
      },
    );
    return true;
  }

  /**
   * Fetches a file and hands it to the user.
   * @partial The browser asks where to save it only afterwards, so `onSelect` comes at once.
   */
  download(url: string, defaultFileName?: string): boolean {
    if (url == null) return false;
    const dialogs = fileDialogs();
    if (!dialogs.save) {
      deliverLater(() => announce(this, "onCancel"));
      return true;
    }
    const state = stateOf(this);
    const name = defaultFileName == null ? filePath(toText(url)).replace(/.*\//, "") : toText(defaultFileName);
    state.file = new File([], name);
    state.transfer?.cancel();
    deliverLater(() => announce(this, "onSelect"));
    state.transfer = load(
      { url: toText(url) },
      {
        onOpen: () => announce(this, "onOpen"),
        onProgress: (loaded, total) => announce(this, "onProgress", loaded, total ?? -1),
        onDone: (result) => {
          if (!result.ok) return announce(this, "onIOError");
          state.file = new File([result.bytes as Uint8Array<ArrayBuffer>], name);
          dialogs.save?.(state.file);
          announce(this, "onComplete");
        },
      },
    );
    return true;
  }

  /** Stops an upload or a download. */
  cancel(): void {
    stateOf(this).transfer?.cancel();
  }
}
