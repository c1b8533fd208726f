import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { DevServer } from "../../src/watch/dev-server.js";
import { useChromium } from "../support/browser.js";
import { convertProject, makeFolder, runScript } from "../support/index.js";

const chromium = useChromium();

const movie = `
  var box = createEmptyMovieClip("box", 1);
  box.beginFill(0); box.lineTo(50, 0); box.lineTo(50, 50); box.lineTo(0, 50); box.endFill();
  box.onRelease = function () { trace(["click", _xmouse, _ymouse, getTimer(), random(1000)]); Selection.setFocus(field); };
  createTextField("field", 2, 200, 0, 100, 20);
  field.type = "input";
  field.onChanged = function () { trace([this.text, getTimer(), Math.random()]); };
  trace("ready");`;

test("a recorded play replays with the same times and random numbers", async () => {
  const server = new DevServer((await convertProject(movie, { format: false })).out, true);
  onTestFinished(() => server.close());
  const { page, trace, errors } = await chromium.openUrl(await server.listen(0));
  const traced = (pattern) => expect.poll(() => trace.join("|"), { timeout: 30_000 }).toMatch(pattern);
  await traced(/ready/);
  await page.getByRole("button", { name: "Record a play" }).click();
  await traced(/ready\|ready/);

  await page.locator("canvas").click({ position: { x: 20, y: 30 } });
  await traced(/click,20,30/);
  await page.keyboard.type("Hi");
  await traced(/Hi,/);
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByText("Save the play").click()]);
  const play = join(makeFolder(), "play.json");
  await download.saveAs(play);

  expect(await runScript(movie, { play })).toEqual(trace.slice(1));
  expect(errors).toEqual([]);
});
