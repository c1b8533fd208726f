import { expect, test } from "vitest";
import { shop, TestPort } from "../project/port.js";
import { typeErrors } from "../support/index.js";

test("check agrees with tsc, in a clone of another name", async () => {
  const port = (await TestPort.converted()).clone();
  port.change("web/tsconfig.json", '"strict": true,', '"strict": true, /* ours */ "noUnusedParameters": true,');
  port.change("web/main.ts", /$/, "const title: number = BUILD;\n");
  port.change("web/src/Price.ts", '"$"', "BUILD");
  port.write({
    "web/src/globals.d.ts": "declare const BUILD: string;\n",
    "web/src/added.ts": "\r\nexport function ignore(value: number): void {}\r\n",
  });
  const reported = (await port.check()).findings.map(({ file, range, message }) => {
    const place = `${file.split("web/").at(-1)}(${range?.start.line},${range?.start.column})`;
    return message.replace(/(.*) \((TS\d+)\)/, `${place}: error $2: $1`);
  });
  expect(reported).toHaveLength(2);
  expect(reported).toEqual(await typeErrors(port.at("web")));
});

test("a Prettier config with overrides is followed at once, and then nothing is stale", async () => {
  const port = await TestPort.converted(shop, { main: "Main", format: true });
  port.write({ ".prettierrc": { overrides: [{ files: "web/src/*.ts", options: { singleQuote: true } }] } });
  await port.convert();
  expect([port.read("web/src/Main.ts"), port.read("web/main.ts")].map((text) => text.includes("'#flash'"))).toEqual([
    true,
    false,
  ]);
  expect((await port.clone().convert({ dryRun: true })).files).toMatchObject({ written: [], deleted: [] });
});
