import type { Browser, BrowserContext, Page } from "playwright-core";
import type { Area } from "../../runtime/core/pixels/raster.js";
import { frameTime, type TimedInput } from "../../runtime/hosts/replay/schedule.js";
import type { Message } from "../play/compare-messages.js";
import type { Affordances, PageSetup } from "./page/protocol.js";
import type { Picture } from "./picture.js";
import { origin, SealedServer, type Site } from "./sealed-server.js";

/** What a player did between two frames that were looked at. */
export interface Observation {
  messages: Message[];
  picture: Picture;
  editedField?: Area;
}

export interface Player {
  /** Plays on to a frame. `inputs` is the whole play, as far as it is known. */
  observe(frame: number, inputs: readonly TimedInput[]): Promise<Observation>;
  close(): Promise<void>;
}

/** The page hangs, has crashed or could not begin. */
export class PlayerFailure extends Error {}

export function asFailure(error: unknown): PlayerFailure {
  if (error instanceof PlayerFailure) return error;
  throw error;
}

/** Real seconds that one request to a page may take. */
const patience = 180;

/** One of the two movies, in a browser profile of its own that opens at first use. */
export class PagePlayer implements Player {
  private readonly server: SealedServer;
  private context?: BrowserContext;
  private page?: Promise<Page>;
  private inputsSent = 0;
  private readonly messages: Message[] = [];

  constructor(
    private readonly browser: Browser,
    site: Site,
    private readonly setup: PageSetup,
  ) {
    this.server = new SealedServer(site);
  }

  async observe(frame: number, inputs: readonly TimedInput[]): Promise<Observation> {
    await this.advance(frame, inputs, true);
    const field = await this.ask((page) =>
      page.evaluate(() => window.as2ts.sendPicture().then(() => JSON.stringify(window.as2ts.editedField?.()))),
    );
    const { width, height } = this.setup;
    return {
      messages: this.messages.splice(0),
      picture: { width, height, data: this.server.picture },
      editedField: field && JSON.parse(field),
    };
  }

  async affordancesAt(frame: number, inputs: readonly TimedInput[]): Promise<Affordances> {
    await this.advance(frame, inputs, false);
    return JSON.parse(await this.ask((page) => page.evaluate(() => JSON.stringify(window.as2ts.affordances!()))));
  }

  async close(): Promise<void> {
    await this.context?.close();
    this.server.close();
  }

  private async advance(frame: number, inputs: readonly TimedInput[], draw: boolean): Promise<void> {
    const due = inputs.slice(this.inputsSent).filter(({ time }) => time <= frameTime(frame, this.setup.fps));
    this.inputsSent += due.length;
    // As one text, since the driver passes objects slowly, and by means that a movie may have changed.
    const text = await this.ask((page) =>
      page.evaluate(
        async (request) => {
          const parts = JSON.parse(request) as Parameters<typeof window.as2ts.advance>;
          return JSON.stringify(await window.as2ts.advance(...parts));
        },
        JSON.stringify([frame, due, draw]),
      ),
    );
    for (const message of JSON.parse(text) as Message[]) this.messages.push(message);
  }

  protected async ask<Answer>(request: (page: Page) => Promise<Answer>): Promise<Answer> {
    let timer: NodeJS.Timeout | undefined;
    const hang = new Promise<never>((_, reject) => {
      timer = setTimeout(() => reject(new Error(`it has not answered for ${patience} s`)), patience * 1000);
    });
    try {
      return await Promise.race([(this.page ??= this.open()).then(request), hang]);
    } catch (error) {
      throw new PlayerFailure((error as Error).message.replace(/^page\.\w+: (Error: )?|\n.*/gs, ""));
    } finally {
      clearTimeout(timer);
    }
  }

  private async open(): Promise<Page> {
    const { width, height } = this.setup;
    this.context = await this.browser.newContext({
      viewport: { width, height },
      // A browser would otherwise go straight to the other servers of this machine.
      proxy: { server: await this.server.listen(), bypass: "<-loopback>" },
      acceptDownloads: false,
    });
    await this.context.addInitScript((setup) => void (window.as2tsSetup = setup), this.setup);
    const page = await this.context.newPage();
    await page.goto(`${origin}/`, { timeout: 0 });
    await page.evaluate(() => window.as2ts.start());
    return page;
  }
}
