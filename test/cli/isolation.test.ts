import { expect, test } from "vitest";
import { runScript } from "../support/index.js";

test("what one run does to the built-ins reaches neither the host nor the next run", async () => {
  expect(await runScript("Object.prototype.extra = 1; _global.shared = 2; trace([].extra);")).toEqual(["1"]);
  expect("extra" in {}).toBe(false);
  expect(await runScript("trace([].extra); trace(_global.shared);")).toEqual(["undefined", "undefined"]);
});
