import { AsBroadcaster } from "../../language/broadcaster.js";
import { FlashObject } from "../../language/flash-object.js";
import { invoke } from "../../language/invoke.js";
import { browseFiles, type FileFilter } from "../../core/net/file-dialogs.js";
import { referenceTo, type FileReference } from "./file-reference.js";

export interface FileReferenceListListener {
  onSelect?(list: FileReferenceList): void;
  onCancel?(list: FileReferenceList): void;
  [key: string]: any;
}

export interface FileReferenceList {
  addListener(listener: FileReferenceListListener | object): void;
  removeListener(listener: FileReferenceListListener | object): boolean;
}

/**
 * Lets the user pick several files to upload.
 * @flash flash.net.FileReferenceList
 */
export class FileReferenceList extends FlashObject {
  /** What the user last picked; undefined before that. */
  declare fileList: FileReference[] | undefined;

  constructor() {
    super();
    AsBroadcaster.initialize(this);
  }

  /** Asks the user for files. Listeners hear `onSelect` or `onCancel`. */
  browse(typeList?: FileFilter[]): boolean {
    return browseFiles(typeList, true, (files) => {
      if (files.length > 0) this.fileList = files.map(referenceTo);
      invoke(this, "broadcastMessage", files.length > 0 ? "onSelect" : "onCancel", this);
    });
  }
}
