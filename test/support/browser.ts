import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { afterAll, beforeAll, onTestFinished } from "vitest";
import type { ConvertOptions } from "../../src/project/convert.js";
import { DevServer } from "../../src/watch/dev-server.js";
import { launchChromium } from "./chromium.js";
import { convertProject } from "./convert.js";
import type { Program } from "./folders.js";
import { describeErrors } from "./run.js";

export interface Tab {
  page: Page;
  url: string;
  /** What the page has logged so far, `trace` included. */
  trace: string[];
  /** Console errors and uncaught exceptions so far. */
  errors: string[];
  /** Chromium adds some of its own, as when a test reads the canvas often. */
  warnings: string[];
}

export interface PageOptions {
  context?: BrowserContextOptions;
  /** Runs before the page loads, as for `addInitScript`. */
  prepare?(page: Page): unknown;
}

/** Converts a program and serves it on loopback until the test ends. */
export async function serveProject(program: Program, options: ConvertOptions = {}): Promise<string> {
  const { out, findings, ok } = await convertProject(program, { format: false, ...options });
  if (!ok) throw new Error(describeErrors(findings).join("\n"));
  const server = new DevServer(out);
  onTestFinished(() => server.close());
  return server.listen(0);
}

export async function visit(page: Page, url: string): Promise<Tab> {
  const tab: Tab = { page, url, trace: [], errors: [], warnings: [] };
  page.on("console", (message) => {
    if (message.type() === "error") tab.errors.push(message.text());
    else (message.type() === "warning" ? tab.warnings : tab.trace).push(message.text());
  });
  page.on("pageerror", (error) => tab.errors.push(error.stack ?? error.message));
  await page.goto(url);
  return tab;
}

/** Call it at the top of a test file, whose tests then share one Chromium. Each gets a profile of its own. */
export function useChromium(args: string[] = []) {
  let browser: Browser;
  beforeAll(async () => void (browser = await launchChromium(args)));
  afterAll(() => browser?.close());

  async function openUrl(url: string, { context: contextOptions, prepare }: PageOptions = {}): Promise<Tab> {
    const context = await browser.newContext(contextOptions);
    onTestFinished(() => context.close());
    const page = await context.newPage();
    await prepare?.(page);
    return visit(page, url);
  }

  return {
    openUrl,
    async open(program: Program, options: ConvertOptions = {}, pageOptions: PageOptions = {}): Promise<Tab> {
      return openUrl(await serveProject(program, options), pageOptions);
    },
  };
}
