/** `npm run bench:as3 -- <royale-asjs> <as3-crypto/src>`: converted ActionScript 3 against Ruffle, and E4X against itself. */
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import type { Browser } from "playwright-core";
import { convert } from "../src/project/convert.js";
import { findIn } from "../src/verify/original-site.js";
import { origin, SealedServer } from "../src/verify/sealed-server.js";
import { findTools } from "../src/verify/tools.js";
import { launchChromium } from "../test/support/chromium.js";
import { compileSwf } from "./as3/royale.js";
import { compare, report, reportRatio } from "./runtime/project.js";

const ROUNDS = 5;
const SONGS_IN_A_MEGABYTE = 10_000;

const [royale, crypto] = process.argv.slice(2).map((path) => resolve(path));
if (!crypto) {
  console.error(
    "Usage: npm run bench:as3 -- <royale-asjs of the npm package @apache-royale/royale-js> <src of as3-crypto>",
  );
  process.exit(2);
}
const sources = fileURLToPath(new URL("as3", import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "as2ts-bench-"));

async function convertToScript(): Promise<void> {
  const input = ["Workloads.as", "Query.as"].map((name) => join(sources, name));
  const { out } = await convert({ input, classpath: [crypto], out: join(folder, "out"), config: false, format: false });
  const contents = 'export * from "./src/Workloads.js"; export * from "./src/Query.js";';
  await build({
    stdin: { contents, resolveDir: out },
    bundle: true,
    globalName: "port",
    outfile: join(folder, "port.js"),
  });
}

const PAGE = `<!doctype html><body><script src="port.js"></script><script src="ruffle.js"></script><script>
  window.ruffle = RufflePlayer.newest().createPlayer();
  document.body.append(ruffle);
  ruffle.ruffle().load({ url: "workloads.swf", allowScriptAccess: true, autoplay: "on", maxExecutionDuration: 600 });
</script>`;

async function measure(browser: Browser, proxy: string): Promise<void> {
  const page = await (await browser.newContext({ proxy: { server: proxy, bypass: "<-loopback>" } })).newPage();
  await page.goto(`${origin}/`);
  await page.waitForFunction("ruffle.md5", undefined, { timeout: 120_000, polling: 200 });
  await page.evaluate("ruffle.ruffle().suspend()");
  const devTools = await page.context().newCDPSession(page);
  await devTools.send("Performance.enable");
  const threadTime = async (): Promise<number> =>
    (await devTools.send("Performance.getMetrics")).metrics.find(({ name }) => name === "ThreadTime")!.value * 1000;
  const results = new Set<unknown>();
  const timed = (code: string) => async (): Promise<number> => {
    const before = await threadTime();
    results.add(await page.evaluate(code));
    return (await threadTime()) - before;
  };

  for (const name of ["aes", "md5"]) {
    results.clear();
    const times = await compare(ROUNDS, {
      converted: timed(`port.Workloads.${name}()`),
      yardstick: timed(`ruffle.${name}()`),
    });
    if (results.size !== 1) report(name, `the results differ: ${[...results].join(", ")}`, false);
    reportRatio(`${name}, against Ruffle`, times, 0.5);
  }
  const length = await page.evaluate(
    `[window.small, window.large] = [1, 10].map((size) => port.Query.markup(size * ${SONGS_IN_A_MEGABYTE})); large.length`,
  );
  // Ten small documents against one large, so that linear growth is a ratio of 1.
  const tenSmall = timed("for (let i = 0; i < 10; i++) port.Query.run(small)");
  const times = await compare(3, { converted: timed("port.Query.run(large)"), yardstick: tenSmall });
  reportRatio(
    `parsing and querying ${(Number(length) / 1e6).toFixed(1)} MB of XML, against ten tenths of it`,
    times,
    1.5,
  );
}

const { ruffleFolder } = findTools();
const server = new SealedServer((path) =>
  path === "/" ? { type: "text/html", body: PAGE } : findIn([folder, ruffleFolder], path),
);
let browser: Browser | undefined;
try {
  compileSwf(royale, join(sources, "InRuffle.as"), [crypto], join(folder, "workloads.swf"));
  await convertToScript();
  // `verify` starts its browser with flags that keep Ruffle's code from being optimised.
  browser = await launchChromium();
  await measure(browser, await server.listen());
} finally {
  await browser?.close();
  server.close();
  rmSync(folder, { recursive: true });
}
