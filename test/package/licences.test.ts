import { readFileSync } from "node:fs";
import { expect, it } from "vitest";

const PERMISSIVE = ["MIT", "ISC", "BSD-2-Clause", "BSD-3-Clause", "Apache-2.0", "0BSD", "BlueOak-1.0.0"];

it("installs nothing for users that is under a copyleft or unknown licence", () => {
  const packages = Object.entries<any>(JSON.parse(readFileSync("package-lock.json", "utf8")).packages);
  const installed = packages.filter(([, { dev, devOptional }]) => !dev && !devOptional);
  const others = installed.filter(([, { license }]) => !PERMISSIVE.includes(license));
  expect(installed.length).toBeGreaterThan(20);
  expect(others.map(([name, { license }]) => `${name}: ${license}`)).toEqual([]);
});
