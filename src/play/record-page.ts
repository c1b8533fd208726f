import { BundleError } from "../run/bundle.js";
import { bundlePort, portPage } from "./bundle-port.js";

const pagePath = "/@as2ts-record";
const scriptPath = "/@as2ts-record.js";

const toolbar = (contents: string): string => `
<style>
  #as2ts-recorder { position: fixed; right: 8px; bottom: 8px; z-index: 2147483646; display: flex; gap: 6px; }
  #as2ts-recorder > * { all: revert; padding: 5px 10px; border: 0; border-radius: 6px; background: #2d333bdd; color: #f3f5f8;
    font: 13px system-ui, sans-serif; text-decoration: none; }
  #as2ts-recorder > :not(span) { cursor: pointer; }
  #as2ts-recorder i { color: #ff6369; font-style: normal; }
</style>
<div id="as2ts-recorder">${contents}</div>`;

/** For the end of the movie's page. */
export const recordButton = toolbar(
  `<button onclick="location = '${pagePath}'" tabindex="-1" title="Restarts the movie"><i aria-hidden="true">●</i> Record a play</button>`,
);

const recordingControls = toolbar(`
  <span><i aria-hidden="true">●</i> Recording</span>
  <button id="as2ts-shot" title="verify compares the pictures here">Mark a shot</button>
  <button id="as2ts-save">Save the play</button>
  <a href="/">Leave</a>`);

async function recordingScript(out: string): Promise<string> {
  try {
    return (await bundlePort(out, "recorder")).code;
  } catch (error) {
    if (!(error instanceof BundleError)) throw error;
    return `document.body.textContent = ${JSON.stringify(`The port does not build: ${error.message}`)};`;
  }
}

/** The page that records, made from the movie's own, and its script. Undefined for any other path. */
export async function recordingFile(path: string, out: string): Promise<[type: string, text: string] | undefined> {
  if (path === scriptPath) return ["text/javascript", await recordingScript(out)];
  if (path !== pagePath) return undefined;
  return ["text/html", portPage(out).replace(/(?<=src=["']?)[./]*main\.js/, scriptPath) + recordingControls];
}
