import { unescapeHtml } from "../../emit/html.js";
import { isGone } from "../paths.js";
import { OutputFolder } from "./output-folder.js";

/** What the options of a run take from the runs before it. */
export interface History {
  /** The title that the page was given after a folder's name. */
  title?: string;
  /** The sources, as absolute paths, that are gone while their modules are still there. */
  deletedSources: string[];
}

function recordedTitle(folder: OutputFolder): string | undefined {
  if (folder.facts.broken) return folder.facts.title;
  // A manifest of 0.1.0 has no facts, and the page is the only record.
  const page = folder.isEdited("index.html") ? undefined : folder.read("index.html")?.toString();
  const title = page && /<title>(.*)<\/title>/.exec(page)?.[1];
  return title && unescapeHtml(title);
}

export function readHistory(out: string): History {
  const folder = new OutputFolder(out);
  const deletedSources = [...folder.manifest].flatMap(([path, entry]) =>
    folder.sourcesOf(entry).filter((source) => isGone(source) && folder.read(path)),
  );
  return { title: recordedTitle(folder), deletedSources };
}
