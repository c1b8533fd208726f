import { describe, test } from "vitest";
import { expectTrace } from "./support.js";

describe.each([
  ["fields with a first value in for..in", "for (var k in new Main()) trace(k);", ["shared", "own"], ["own"]],
  ["Array(value)", "var o:Object = [1, 2]; trace(Array(o).length);", ["2"], ["1"]],
  ["a hexadecimal number with its top bit set", "trace(0xFF000000);", ["-16777216"], ["4278190080"]],
])("%s", (_, code, byMtasc, byFlash) => {
  const source = `class Main { var shared:Number = 1; var own:Number; function Main() { own = 2; }
    static function main() { ${code} } }`;
  test("with --main, as MTASC compiled it", () => expectTrace({ "Main.as": source }, byMtasc));
  test("from a script, as Flash did", () =>
    expectTrace({ "Main.as": source, "start.as": "Main.main();" }, byFlash, { main: undefined, entry: "start.as" }));
});
