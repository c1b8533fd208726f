import { expect, it } from "vitest";
import { headlessPage, type Navigation } from "../../runtime/core/net/page.js";
import { freshPlayer } from "../support/fresh-player.js";

async function playerWithPage() {
  const opened: Navigation[] = [];
  const commands: string[][] = [];
  const page = {
    ...headlessPage(),
    navigate: (navigation: Navigation) => opened.push(navigation),
    command: (...args: string[]) => commands.push(args),
  };
  return { ...(await freshPlayer({ page })), opened, commands };
}

it("opens no script URL, however it is spelt and whoever asks", async () => {
  const { _root, LoadVars, opened, errors } = await playerWithPage();
  const schemes = ["javascript", "JaVaScRiPt", " javascript", "\u0001javascript", "java\tscr\nipt", "vbscript", "data"];
  for (const scheme of schemes) {
    _root.getURL(`${scheme}:hello()`);
    _root.getURL({ toString: () => `${scheme}:hello()` } as never, "_blank", "GET");
    new LoadVars().send(`${scheme}:hello()`, "_self");
  }
  expect(opened).toEqual([]);
  expect(errors).toHaveLength(3 * schemes.length);
  expect(errors[0]).toContain("allowJavaScriptUrls");
});

it("opens a script URL where the settings allow it", async () => {
  const { _root, configure, opened } = await playerWithPage();
  configure({ allowJavaScriptUrls: true });
  _root.getURL("javascript:hello()");
  expect(opened).toEqual([{ url: "javascript:hello()", window: "_self" }]);
});

it("sends a clip's variables in the query or as a form", async () => {
  const { _root, opened } = await playerWithPage();
  const form = Object.assign(_root.createEmptyMovieClip("form", 1), { q: "a&b" });
  form.getURL("find?x=1#top", "_blank", "get");
  form.getURL("find", "results", "POST");
  expect(opened).toEqual([
    { url: "find?x=1&q=a%26b#top", window: "_blank" },
    { url: "find", window: "results", form: [["q", "a&b"]] },
  ]);
});

it("takes an FSCommand: URL for a command", async () => {
  const { _root, fscommand, commands, opened } = await playerWithPage();
  _root.getURL("FSCommand:score", "12");
  fscommand("quit");
  expect([commands, opened]).toEqual([
    [
      ["score", "12"],
      ["quit", ""],
    ],
    [],
  ]);
});
