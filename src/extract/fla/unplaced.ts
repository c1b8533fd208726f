import { pascalCase } from "../../collections.js";
import type { ExtractedFile } from "../extraction.js";
import { ScriptPaths } from "../script-paths.js";
import type { FlaDocument } from "./document.js";
import { parsed, withPlainLineEnds } from "./pieces.js";

/** A string such as `a=b` or `Score (max)` is as likely a label or the text of a field. */
const SURELY_CODE = /[;{]|#include|\(["')]/;

/** The scripts of a FLA that has no movie. Only XFL tells their frames. */
export function unplacedScripts({ timelines }: FlaDocument): ExtractedFile[] {
  const paths = new ScriptPaths();
  const [firstScene] = timelines.filter(({ name }) => !name);
  return timelines.flatMap((timeline, index) => {
    const { name, scripts } = timeline;
    const folder = `${pascalCase(name?.slice(0, 60) ?? "Scene")}-${index + 1}`;
    const real = scripts
      .map(({ text, frame }) => ({ text: `${withPlainLineEnds(text).trimEnd()}\n`, frame }))
      .filter(({ text, frame }) =>
        frame ? text.trim() : SURELY_CODE.test(text) && (parsed(text) || /;\n/.test(text)),
      );
    return real.map(({ text, frame }, i) => {
      const isPlaced = frame && (name || timeline === firstScene);
      const path = isPlaced
        ? paths.claim({ kind: "frame", timeline: name ? { id: index + 1, name } : "root", frame })
        : `${folder}/script-${i + 1}.as`;
      return { path, text };
    });
  });
}
