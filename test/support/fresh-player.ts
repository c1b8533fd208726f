import { vi } from "vitest";
import type { HeadlessOptions } from "../../runtime/headless.js";

/** A runtime of its own, as after a reload, whose host the test can steer. */
export async function freshPlayer(options: HeadlessOptions = {}, started = true) {
  vi.resetModules();
  const flash = await import("../../runtime/index.js");
  const errors: string[] = [];
  const console = { trace() {}, reportError: (error: unknown) => void errors.push(String(error)) };
  (await import("../../runtime/headless.js")).installHeadlessHost({ console, ...options });
  if (started) flash.start();
  return { ...flash, errors };
}
