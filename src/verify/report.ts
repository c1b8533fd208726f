import { readFileSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { html, Markup } from "../check/report/markup.js";
import { plural } from "../emit/plural.js";
import { formatPlay } from "../play/play.js";
import { placeOf } from "../project/findings/finding.js";
import { packageFile } from "../project/package-files.js";
import { writeAtomically } from "../project/write-atomically.js";
import { marked } from "./compare-pictures.js";
import type { Still, Verdict } from "./judge.js";
import { sideBySide, toPng, type Picture } from "./picture.js";
import type { VerifyResult } from "./verify.js";

/** Writes a file beside the page. */
type Attach = (name: string, contents: string | Uint8Array) => void;

const dataUrl = (type: string, contents: string | Uint8Array): string =>
  `data:${type};base64,${Buffer.from(contents).toString("base64")}`;

function stillView({ frame, original, port, mismatch }: Still, attach: Attach): Markup {
  const pictures: [string, Picture][] = [
    ["Original", original],
    ["Port", port],
    ["Difference", mismatch?.picture ?? marked(original, [])],
  ];
  attach(`frame-${frame}.png`, toPng(sideBySide(pictures.map(([, picture]) => picture))));
  const figures = pictures.map(
    ([caption, picture]) =>
      html`<figure>
        <figcaption>${caption}</figcaption>
        <img alt="${caption}" src="${dataUrl("image/png", toPng(picture))}" />
      </figure>`,
  );
  return html`<h3>Frame ${frame}: ${mismatch ? plural(mismatch.pixels, "differing pixel") : "the same"}</h3>
    <label><input type="checkbox" /> Blink between the two</label>
    <div class="still">${figures}</div>`;
}

function playView(name: string, { steps, frames, compared, difference, stills }: Verdict, attach: Attach): Markup {
  const play = formatPlay({ version: 1, steps });
  attach("play.json", play);
  const isFirstDifference = ({ frame }: Still): number => Number(frame === difference?.frame);
  const inOrder = stills.toSorted((a, b) => isFirstDifference(b) - isFirstDifference(a));
  return html`<h2 class="${difference ? "differs" : "agrees"}">
      ${name}: ${difference ? `differs at frame ${difference.frame}` : "agrees"}
    </h2>
    ${difference && html`<pre>${difference.description}</pre>`}
    <p>
      Compared ${plural(compared.pictures, "picture")} and ${plural(compared.traces, "traced line")} in
      ${plural(frames, "frame")}. <a download="play.json" href="${dataUrl("application/json", play)}">Save the play</a>
    </p>
    ${inOrder.map((still) => stillView(still, attach))}`;
}

/** Writes a page that stands alone. A folder of its name gets each play, and each still as one picture. */
export function writeReport(path: string, title: string, verdicts: Map<string, Verdict>, result: VerifyResult): void {
  const folder = `${path.slice(0, path.length - extname(path).length)}-files`;
  const style = ["report", "verify-report"].map((name) => readFileSync(packageFile(`templates/${name}.css`), "utf8"));
  const errors = result.findings.filter(({ severity }) => severity === "error");
  const problems = [result.obstacle ?? [], errors.map((error) => `${placeOf(error)} ${error.message}`)].flat();
  const plays = Array.from(verdicts, ([name, verdict], index) => {
    const prefix = verdicts.size > 1 ? `${index + 1}-${basename(name, ".json")}-` : "";
    return playView(name, verdict, (file, contents) => writeAtomically(join(folder, prefix + file), contents));
  });
  const page = html`<!doctype html>
    <html lang="en">
      <meta charset="utf-8" />
      <meta name="viewport" content="width=device-width, initial-scale=1" />
      <title>${title}: original and port</title>
      ${new Markup(`<style>${style.join("\n")}</style>`)}
      <h1>${title} <span>original and port</span></h1>
      ${problems.map((problem) => html`<pre class="differs">${problem}</pre>`)} ${plays}
    </html>`;
  writeAtomically(path, page.text);
}
