import { readFileSync } from "node:fs";
import type { Page } from "playwright-core";
import { expect, it } from "vitest";
import { useChromium, visit, type Tab } from "../support/browser.js";
import { serve } from "./server.js";

const browser = useChromium();
const patiently = { timeout: 30_000 };

/** Clicks once the movie has traced that it is there. */
async function click(tab: Tab) {
  await expect.poll(() => tab.trace, patiently).not.toEqual([]);
  await tab.page.mouse.click(600, 300);
}

it("loads XML from a local server", async () => {
  const url = await serve((request, response) =>
    request.url === "/songs.xml" ? response.end('<songs><song title="Né"/></songs>') : response.writeHead(404).end(),
  );
  const tab = await browser.open(
    `var songs = new XML();
     songs.onHTTPStatus = function (status) { trace(status); };
     songs.onLoad = function (ok) {
       trace(ok + " " + this.firstChild.firstChild.attributes.title);
       if (ok) this.load("${url}/none.xml");
     };
     songs.load("${url}/songs.xml");`,
  );
  await expect.poll(() => tab.trace, patiently).toEqual(["200", "true Né", "404", "false Né"]);
});

it("keeps a SharedObject over a reload, flushed or not", async () => {
  const tab = await browser.open(
    `var store = SharedObject.getLocal("visits");
     trace(store.data.count + " " + store.data.first.getTime());
     store.data.count = store.data.count > 0 ? store.data.count + 1 : 1;
     if (store.data.count == 1) { store.data.first = new Date(5); store.flush(); }`,
  );
  for (const visits of [1, 2]) {
    await expect.poll(() => tab.trace, patiently).toHaveLength(visits);
    await tab.page.reload();
  }
  await expect.poll(() => tab.trace, patiently).toEqual(["undefined undefined", "1 5", "2 5"]);
});

it("fails to flush into a full localStorage, and keeps what was there", async () => {
  const tab = await browser.open(
    `var store = SharedObject.getLocal("big");
     trace(store.data.text);
     store.data.text = "small";
     trace(store.flush());
     while (store.data.text.length < 20000000) store.data.text += store.data.text;
     trace(store.flush());`,
  );
  await expect.poll(() => tab.trace, patiently).toEqual(["undefined", "true", "false"]);
  await tab.page.reload();
  await expect.poll(() => tab.trace, patiently).toContain("small");
});

it("lets two tabs talk, and frees a name when its tab goes", async () => {
  const first = await browser.open(
    `var link = new LocalConnection();
     link.add = function (song) { trace("got " + song.title); };
     link.onStatus = function (info) { trace(info.level); };
     trace(link.connect("jukebox"));
     this.onMouseDown = function () { link.send("jukebox", "add", { title: "Blue" }); };
     Key.addListener({ onKeyDown: function () { trace(link.connect("jukebox")); } });`,
  );
  await expect.poll(() => first.trace, patiently).toEqual(["true"]);
  const second = await visit(await first.page.context().newPage(), first.url);
  await click(second);
  await expect.poll(() => first.trace, patiently).toEqual(["true", "got Blue"]);
  await expect.poll(() => second.trace, patiently).toEqual(["false", "status"]);

  await first.page.goto("about:blank");
  await click(second);
  await expect.poll(() => second.trace, patiently).toEqual(["false", "status", "error"]);
  await second.page.keyboard.press("a");
  await expect.poll(() => second.trace, patiently).toEqual(["false", "status", "error", "true"]);
});

it("talks with the page's scripts", async () => {
  const prepare = (page: Page) =>
    page.addInitScript(`
      window.app = { factor: 2, scale(list) { return list.map((n) => n * this.factor); } };
      addEventListener("fscommand", ({ detail }) => console.log(detail.command + " " + detail.parameters));`);
  const tab = await browser.open(
    `import flash.external.ExternalInterface;
     var greeter = { word: "Hello" };
     ExternalInterface.addCallback("greet", greeter, function (name) { return this.word + " " + name; });
     fscommand("score", 12);
     getURL("javascript:console.log('ran')");
     trace([ExternalInterface.call("app.scale", [1, 2]), ExternalInterface.call("none"), ExternalInterface.call("function () { return 1; }")].join(" "));`,
    {},
    { prepare },
  );
  await expect.poll(() => tab.trace, patiently).toEqual(["score 12", "2,4 null null"]);
  expect(await tab.page.evaluate(`document.querySelector("canvas").greet("you")`)).toBe("Hello you");
  expect(tab.warnings.filter((text) => text.includes("allowJavaScriptUrls"))).toHaveLength(2);
  expect(tab.errors).toEqual([]);
});

it("runs a movie's JavaScript where the config allows it", async () => {
  const tab = await browser.open(
    `trace(flash.external.ExternalInterface.call("function (n) { return n + 1; }", 1));
     getURL("javascript:console.log('ran')");`,
    { allowJavaScriptUrls: true },
  );
  await expect.poll(() => tab.trace, patiently).toEqual(["2", "ran"]);
});

it("submits a LoadVars as a form", async () => {
  const url = await serve(({ method, body }, response) => response.end(`${method} ${body}`));
  const { page } = await browser.open(
    `var form = new LoadVars(); form.submit = "a b"; form.send("${url}/form", "_self");`,
  );
  await page.waitForURL(`${url}/form`);
  expect(await page.innerText("body")).toBe("POST submit=a+b");
});

it("carries an XMLSocket over the bridge", async () => {
  const prepare = (page: Page) =>
    page.routeWebSocket(/bridge/, (socket) =>
      socket.onMessage((message) =>
        socket.send(Buffer.from(`<at url="${socket.url()}">${String(message).slice(0, -1)}</at>\0`)),
      ),
    );
  const bridge = (await serve((_, response) => response.end())).replace("http", "ws");
  const tab = await browser.open(
    `var socket = new XMLSocket();
     socket.onConnect = function (ok) { this.send("<hi />"); };
     socket.onXML = function (answer) { trace(answer); };
     socket.connect("chat", 1024);`,
    { socketBridge: `${bridge}/bridge/{host}/{port}` },
    { prepare },
  );
  await expect.poll(() => tab.trace, patiently).toEqual([`<at url="${bridge}/bridge/chat/1024"><hi /></at>`]);
});

it("uploads the file that the user picks, and downloads one", async () => {
  let uploaded = "";
  const url = await serve(({ body }, response) => response.end((uploaded ||= body) && "stored"));
  const tab = await browser.open(
    `var file = new flash.net.FileReference(), copy = new flash.net.FileReference();
     file.addListener({
       onSelect: function (f) { trace([f.name, f.type, f.size].join()); f.upload("${url}/upload"); },
       onComplete: function (f) { copy.download("${url}/receipt.txt?id=1"); }
     });
     trace("ready");
     this.onMouseUp = function () { file.browse([{ description: "Text", extension: "*.txt;*.md" }]); };`,
    {},
    // Playwright needs a moment to begin intercepting the dialog.
    { prepare: (page) => page.on("filechooser", () => {}) },
  );
  const [chooser] = await Promise.all([tab.page.waitForEvent("filechooser"), click(tab)]);
  expect(await chooser.element().getAttribute("accept")).toBe(".txt,.md");
  const file = { name: "note.txt", mimeType: "text/plain", buffer: Buffer.from("hello") };
  const [download] = await Promise.all([tab.page.waitForEvent("download"), chooser.setFiles(file)]);
  expect(tab.trace).toEqual(["ready", "note.txt,.txt,5"]);
  expect(uploaded).toMatch(/name="Filedata"; filename="note.txt".*hello/s);
  expect([download.suggestedFilename(), readFileSync(await download.path(), "utf8")]).toEqual([
    "receipt.txt",
    "stored",
  ]);
});

it("prints a clip from a frame of its own", async () => {
  const tab = await browser.open(
    `var clip = this.createEmptyMovieClip("clip", 1), job = new PrintJob();
     clip.beginFill(0xff0000); clip.lineTo(100, 0); clip.lineTo(100, 50); clip.lineTo(0, 50); clip.endFill();
     if (job.start() && job.addPage(clip)) job.send();
     trace(job.pageWidth);`,
  );
  await expect.poll(() => tab.trace, patiently).toEqual(["540"]);
  const sheet = await tab.page.frames()[1].$eval("canvas", (canvas) => {
    return [canvas.style.width, ...canvas.getContext("2d")!.getImageData(9, 9, 1, 1).data];
  });
  expect(sheet).toEqual(["100pt", 255, 0, 0, 255]);
});
