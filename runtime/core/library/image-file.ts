/** A library image or a loaded one, with its URL resolved. The same image is always the same object. */
export interface ImageFile {
  url: string;
  width: number;
  height: number;
  /** Of an image that a script loaded, so that it need not be fetched again. */
  bytes?: Uint8Array;
}
