import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import * as runtime from "../../runtime/index.js";
import * as addOns from "../../runtime/mx/index.js";
import { apiMarkdown } from "../../scripts/api-table/markdown.js";
import { readApiTable } from "../../scripts/api-table/read.js";

function tableOf(source) {
  const folder = mkdtempSync(join(tmpdir(), "as2ts-api-"));
  try {
    writeFileSync(join(folder, "index.ts"), source);
    return readApiTable(join(folder, "index.ts"));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

describe("reading declarations", () => {
  const table = tableOf(`
    const STATE = Symbol();
    /** @flash Shape */
    export class Shape { get area(): number { return 0; } set area(_) {} static count = 0; [STATE] = 1; }
    class Hidden extends Shape { hidden?: string[]; }
    function Mixed<T extends new (...args: any[]) => object>(base: T) { return class extends base { mixed(): this { return this; } }; }
    export interface Star { onTwinkle?(times: number): void }
    /**
     * @flash sky.Star
     * @linkage StarSymbol
     */
    export class Star extends Mixed(Hidden) {
      [key: string]: any;
      get size(): number | undefined { return 1; }
      set size(size: number | string | undefined) { this.x = size; }
      /** @unavailable stars are <far> away */
      visit(when: Date, how?: boolean, ...who: Shape[]): Star | null { return null; }
      /** @internal */
      secret(): void {}
    }
    /** @flash Sky */
    export const Sky = {
      /** @partial only by night */
      look(): void {},
    };
  `);

  it("finds the exported base through a mixin and an unexported class", () => {
    expect(table.Star).toMatchObject({ base: "Shape", flashName: "sky.Star", linkage: ["StarSymbol"], dynamic: true });
    expect(Object.keys(table.Star.members).sort()).toEqual(["hidden", "mixed", "onTwinkle", "size", "visit"]);
    expect([table.Star.statics, Object.keys(table.Shape.members)]).toEqual([{}, ["area"]]);
  });

  it("describes members", () => {
    const { hidden, onTwinkle, size, visit } = table.Star.members;
    expect(hidden).toEqual({ kind: "field", type: "string[]", optional: true });
    expect(size).toEqual({ kind: "accessor", type: "number", optional: true, writeType: "string|number" });
    expect([onTwinkle.kind, onTwinkle.optional, table.Shape.members.area.readonly]).toEqual(["method", true, true]);
    expect(visit.signature).toMatchObject({ required: 1, rest: true, returns: "Star", optionalResult: true });
    expect(visit.signature.parameters.map(({ type }) => type)).toEqual(["object", "boolean", "Shape"]);
  });

  it("documents what is partial or unavailable", () => {
    expect(apiMarkdown(table)).toContain("- `visit`, unavailable: stars are \\<far> away");
    expect(apiMarkdown(table)).toContain("## Sky\n\n- `look`, partial: only by night");
  });
});

describe("the runtime's own table", () => {
  const table = JSON.parse(readFileSync("generated/flash-api.json", "utf8"));

  it("is what docs/api.md shows (`npm run docs` updates it)", () => {
    expect(readFileSync("docs/api.md", "utf8").replaceAll("\r\n", "\n")).toBe(apiMarkdown(table));
  });

  it("has no class of the player that exposeBuiltins leaves out", () => {
    runtime.exposeBuiltins();
    const isPlayers = (name, { kind, flashName }) =>
      kind === "class" && /^(?!mx\.)./.test(flashName ?? "") && !(name in addOns);
    const lookUp = (path) => path.split(".").reduce((scope, name) => scope?.[name], runtime._global);
    const missing = Object.entries(table).filter(
      ([name, entry]) => isPlayers(name, entry) && lookUp(entry.flashName) !== Reflect.get(runtime, name),
    );
    expect(missing.map(([name]) => name)).toEqual([]);
  });
});
