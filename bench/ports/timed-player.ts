import type { Browser } from "playwright-core";
import type { TimedInput } from "../../runtime/hosts/replay/schedule.js";
import { PagePlayer } from "../../src/verify/page-player.js";

/** Milliseconds of processor time that all of the browser's processes spend during a task. */
export async function processorTime(browser: Browser, task: () => Promise<unknown>): Promise<number> {
  const session = await browser.newBrowserCDPSession();
  const read = async (): Promise<Map<number, number>> => {
    const { processInfo } = await session.send("SystemInfo.getProcessInfo");
    return new Map(processInfo.map(({ id, cpuTime }) => [id, 1000 * cpuTime]));
  };
  const before = await read();
  await task();
  const spent = Array.from(await read(), ([id, time]) => time - (before.get(id) ?? 0));
  await session.detach();
  return spent.reduce((sum, time) => sum + time, 0);
}

export class TimedPlayer extends PagePlayer {
  /** Loads the page, up to its first frame. */
  async begin(): Promise<void> {
    await this.ask(async () => {});
  }

  /** Plays up to a frame without drawing, and takes all of the play's input. */
  async skipTo(frame: number, inputs: TimedInput[]): Promise<void> {
    await this.ask((page) =>
      page.evaluate(
        async (request) =>
          void (await window.as2ts.advance(...(JSON.parse(request) as [number, TimedInput[], boolean]))),
        JSON.stringify([frame, inputs, false]),
      ),
    );
  }

  /** Plays and draws each of these frames. */
  async drawEach(first: number, last: number): Promise<void> {
    await this.ask((page) =>
      page.evaluate(
        async ([from, to]) => {
          window.as2tsSetup.isTimed = true;
          for (let frame = from; frame <= to; frame++) await window.as2ts.advance(frame, [], true);
          window.as2tsSetup.isTimed = false;
        },
        [first, last],
      ),
    );
  }
}
