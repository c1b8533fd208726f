import { expect, test } from "vitest";
import { convertInMemory } from "../support/index.js";

test("a decompiled class gets back the fields that had no first value", async () => {
  const { modules } = await convertInMemory({
    "frame_1/DoAction.as": 'new Ticket("a");',
    "__Packages/Ticket.as": "class Ticket { function Ticket(label) { this.label = label; } }",
  });
  expect(modules["Ticket.ts"]).toContain("declare label: string;");
  expect(modules["Ticket.ts"]).toContain("this.label = label;");
});
