import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { decode } from "jpeg-js";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { decodePacket, encodePacket } from "../../runtime/core/amf/index.js";
import { startGateway } from "../../samples/jukebox/gateway.js";
import { useChromium } from "../support/browser.js";
import { convertProject, typeErrors } from "../support/index.js";
import { addSenses, user } from "./jukebox-senses.js";

it("converts with no error or warning, and passes tsc", async () => {
  const { out, findings } = await convertProject({ folder: "samples/jukebox" }, { input: "src" });
  expect(findings.filter(({ severity }) => severity !== "info")).toEqual([]);
  expect(await typeErrors(out)).toEqual([]);
});

describe("the gateway", () => {
  async function post(body: Uint8Array | string) {
    const gateway = await startGateway();
    onTestFinished(gateway.close);
    return fetch(gateway.url, { method: "POST", body });
  }

  it("answers an unknown method with a fault", async () => {
    const response = await post(
      encodePacket({ headers: [], messages: [{ target: "a.b", response: "/1", value: [] }] }),
    );
    expect(decodePacket(new Uint8Array(await response.arrayBuffer())).messages).toMatchObject([
      { target: "/1/onStatus", value: { description: "There is no method a.b." } },
    ]);
  });

  it("refuses what is not AMF", async () => {
    const response = await post("hello");
    expect([response.status, await response.text()]).toEqual([400, expect.stringContaining("Expected an AMF0")]);
  });
});

describe("in a browser", () => {
  const chromium = useChromium();
  const patiently = { timeout: 30_000 };
  type Area = [number, number, number, number];
  const RESULTS: Area = [28, 344, 388, 504];
  const PLAYLIST: Area = [412, 344, 772, 504];
  const [PLAY, STOP, NEXT] = [401, 449, 497].map((x) => [x, 211] as const);

  let url: string;
  let stopSample: () => Promise<unknown>;

  // What `npm run sample:jukebox` runs.
  beforeAll(async () => {
    const sample = spawn(process.execPath, ["--import", "tsx", "samples/jukebox/start.ts", "--no-open"], {
      env: { ...process.env, PORT: "0" },
      stdio: ["ignore", "pipe", "inherit"],
    });
    const exited = once(sample, "exit");
    stopSample = () => (sample.kill(), exited);
    for await (const line of createInterface(sample.stdout)) {
      url = /http:\S+/.exec(line)?.[0] ?? "";
      if (url) return;
    }
    throw new Error("The sample ended before it printed its address.");
  });
  afterAll(() => stopSample());

  async function open(query = "") {
    const tab = await chromium.openUrl(url + query, { prepare: addSenses });
    return { ...tab, ...user(tab.page) };
  }

  const expectText = (read: () => Promise<string[]>) => expect.poll(read, patiently);

  it("searches, adds, reorders and removes, and remembers over a reload", async () => {
    const { page, errors, click, clickAt, drag, read } = await open();
    await expectText(read).toContain("8 songs found");

    await clickAt(150, 323);
    await page.keyboard.type("AMBIENT");
    await page.keyboard.press("Enter");
    await expectText(() => read(RESULTS)).toEqual(["Low Tide · Ambient", "Glass Mountains · Ambient"]);
    await click("Glass Mountains", ["Shift"]);
    await click("Add to playlist");

    await clickAt(150, 323);
    await page.keyboard.press("ControlOrMeta+a");
    await page.keyboard.type("dune");
    await click("Search");
    await expectText(read).toContain("1 song found");
    await click("Add to playlist");
    await expectText(() => read(PLAYLIST)).toEqual([
      "1. Low Tide · 0:15",
      "2. Glass Mountains · 0:14",
      "3. Dune Radio · 0:14",
    ]);

    await click("3.");
    for (const button of ["Up", "Up", "Up", "Down"]) await click(button);
    await click("1.");
    await click("Remove");
    const rows = ["1. Dune Radio · 0:14", "2. Glass Mountains · 0:14"];
    await expectText(() => read(PLAYLIST)).toEqual(rows);

    await drag([692, 199], [650, 199]);
    await drag([650, 223], [540, 260]);
    await click("3 second");
    await click("5 second");
    const settings = expect.arrayContaining(["50%", "L100", "5 second cross-fade", "0:28 in all"]);
    await expectText(read).toEqual(settings);

    await page.reload();
    await expectText(() => read(PLAYLIST)).toEqual(rows);
    await expectText(read).toEqual(settings);
    expect(errors).toEqual([]);
  });

  it("plays, and cross-fades at the end of a song and at Next", async () => {
    const { errors, click, clickAt, read, colorAt, levels, takeLevels } = await open();

    async function expectOn(tickerText: string, id: string) {
      await expectText(read).toContainEqual(expect.stringContaining(tickerText));
      const { data, width } = decode(readFileSync(`samples/jukebox/covers/${id}.jpg`));
      const difference = async () =>
        Math.max(
          ...(await colorAt(28 + 100, 32 + 5)).map((value, i) => Math.abs(value - data[(5 * width + 100) * 4 + i])),
        );
      await expect.poll(difference, patiently).toBeLessThan(8);
      await expect.poll(levels, patiently).toEqual([80]);
    }

    async function expectCrossFade() {
      const both = (await takeLevels()).filter((now) => now.length === 2 && now.every((level) => level > 0));
      const [outgoing, incoming] = [0, 1].map((sound) => both.map((now) => now[sound]));
      expect(new Set(incoming).size).toBeGreaterThan(3);
      expect(outgoing).toEqual(outgoing.toSorted((a, b) => b - a));
      expect(incoming).toEqual(incoming.toSorted((a, b) => a - b));
    }

    await click("Pixel Orchard");
    await click("Signal Fires", ["Shift"]);
    await click("Add to playlist");
    await clickAt(...PLAY);
    await expectOn("PIXEL ORCHARD", "pixel-orchard");

    await expectOn("LAST TRAM HOME", "last-tram-home");
    await expectCrossFade();

    await clickAt(...NEXT);
    await expectOn("SIGNAL FIRES", "signal-fires");
    await expectCrossFade();
    await expectText(read).toEqual(expect.arrayContaining(["/ 0:15", expect.stringMatching(/^0:0[3-9]$/)]));

    await clickAt(650, 199);
    await expect.poll(levels, patiently).toEqual([50]);
    // Panned hard left, one of the two speakers is silent.
    await clickAt(580, 223);
    await expect.poll(levels, patiently).toEqual([25]);
    await clickAt(...STOP);
    await expect.poll(levels, patiently).toEqual([]);
    await expectText(read).toContain("0:00");
    expect(errors).toEqual([]);
  });

  it("takes a song from the wallbox in a second window", async () => {
    const jukebox = await open();
    const opened = jukebox.page.context().waitForEvent("page");
    await jukebox.click("Open wallbox");
    const window = await opened;
    const wallbox = user(window);

    await wallbox.click("Moth and Moon");
    await expectText(wallbox.read).toContain("Moth and Moon is on the playlist.");
    await expectText(() => jukebox.read(PLAYLIST)).toEqual(["1. Moth and Moon · 0:13 ♫"]);
    await expect.poll(jukebox.levels, patiently).toEqual([80]);
    expect(jukebox.errors).toEqual([]);

    await jukebox.page.close();
    await wallbox.click("Low Tide");
    await expectText(wallbox.read).toContainEqual(expect.stringContaining("No jukebox is listening"));
  });

  it("says so when the gateway does not answer", async () => {
    const { read } = await open("?gatewayUrl=/missing");
    await expectText(read).toContain("The catalogue does not answer.");
  });
});
