/** What as2ts takes from a FLA of any age. */
import { unreadableDocument } from "../../diagnostics/extract.js";
import { Refusal } from "../../assets/errors.js";

export interface AuthoredScript {
  text: string;
  /** Of a frame's script, where the format tells. */
  frame?: number;
}

export interface FlaTimeline {
  /** In the library, without its folder. Absent for a scene. */
  name?: string;
  /** Those of frames and of instances, in the order of the document. */
  scripts: AuthoredScript[];
  /** Its labels and instance names, perhaps among other words. */
  words: Set<string>;
}

export interface FlaDocument {
  timelines: FlaTimeline[];
  /** From the publish settings, as they are written. */
  classpath: string[];
  /** The files of an XFL folder. */
  files?: string[];
}

export const LIMITS = { fileBytes: 512e6, textBytes: 256e6, parts: 50_000 };

export function damaged(problem: string): Refusal {
  return new Refusal((at) => unreadableDocument(at, problem));
}

export function checkSize(parts: number, textBytes: number): void {
  if (parts > LIMITS.parts) throw damaged("has more than 50,000 parts");
  if (textBytes > LIMITS.textBytes) throw damaged("holds more than 256 MB of timelines");
}
