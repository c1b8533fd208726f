import { expect, test } from "vitest";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { readFileSync } from "node:fs";
import { execute } from "../support/index.js";
import { classes, expectTrace, writeModules } from "./support.js";

const program = classes(
  "trace(Shape.NONE.describe() + ' ' + Circle.UNIT.describe() + ' ' + Registry.all.length + ' ' + (Circle.UNIT instanceof Shape));",
  `class Shape { static var NONE:Shape = new Circle(0); var label:String = "shape";
     function Shape() { Registry.all.push(this); } function describe():String { return label; } }`,
  `class Circle extends Shape { static var UNIT:Circle = new Circle(1); var radius:Number;
     function Circle(r:Number) { radius = r; } function describe():String { return super.describe() + radius; } }`,
  "class Registry { static var all:Array = []; static function first():Shape { return Shape.NONE; } }",
);

test("static initialisers in an import cycle see each other's classes", () =>
  expectTrace(program, ["shape0 shape1 2 true"]));

test("any module of a cycle can be imported first, as a real ES module", async () => {
  const { folder, paths } = await writeModules(program);
  const tsconfigRaw = readFileSync(join(folder, "tsconfig.json"), "utf8");
  for (const path of paths.map((name) => join(folder, "src", name))) {
    writeFileSync(
      path.replace(/\.ts$/, ".js"),
      transformSync(readFileSync(path, "utf8"), { loader: "ts", tsconfigRaw }).code,
    );
  }
  for (const first of ["Shape", "Circle", "Registry"]) {
    const script = `await import("./src/${first}.js"); (await import("./src/Main.js")).Main.main();`;
    const { stdout, stderr } = await execute(process.execPath, ["--input-type=module", "-e", script], folder);
    expect(stdout + stderr).toBe("shape0 shape1 2 true\n");
  }
});
