import { cpSync, existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { check, convert, resolve } from "../../src/index.js";
import { makeFolder, playOutput, writeFiles, type Files } from "../support/index.js";

export const main = `class Main {
  static function main():Void {
    trace("total");
    trace(Price.format(250));
  }
}`;

export const price = `class Price {
  static function format(cents:Number):String {
    return "$" + cents;
  }

  static function tax(cents:Number):Number {
    var rate:Number = 10;
    var scaled:Number = cents * rate;
    return scaled / 100;
  }
}`;

export const shop = { "src/Main.as": main, "src/Price.as": price };

/** A project on disk, and the things that its user does to it. Paths start at the project's folder. */
export class TestPort {
  constructor(readonly folder: string) {}

  static async converted(files: Files = shop, config: object = { main: "Main" }): Promise<TestPort> {
    const settings = { input: "src", out: "web", format: false, ...config };
    const port = new TestPort(makeFolder({ "as2ts.config.json": settings, ...files }));
    await port.convert();
    return port;
  }

  at = (path: string): string => join(this.folder, path);
  has = (path: string): boolean => existsSync(this.at(path));
  read = (path: string): string => readFileSync(this.at(path), "utf8");
  write = (files: Files): void => writeFiles(this.folder, files);
  remove = (...paths: string[]): void => paths.forEach((path) => rmSync(this.at(path), { recursive: true }));

  change(path: string, from: string | RegExp, to: string): void {
    const text = this.read(path);
    const changed = text.replace(from, () => to);
    if (changed === text) throw new Error(`${path} has no ${from}:\n${text}`);
    this.write({ [path]: changed });
  }

  /** What Git would carry to another folder. */
  clone(): TestPort {
    const clone = new TestPort(makeFolder());
    cpSync(this.folder, clone.folder, { recursive: true, filter: (path) => !/[/\\]\.(as2ts|backups)$/.test(path) });
    return clone;
  }

  convert = (options = {}) => convert({ config: this.at("as2ts.config.json"), ...options });
  check = (options = {}) => check({ config: this.at("as2ts.config.json"), ...options });
  resolve = (file: string, action: "keep" | "regenerate") => resolve({ file: this.at(file), action });
  play = (frames = 1) => playOutput(this.at("web"), frames);
}

export const codesOf = ({ findings }): string[] => findings.map(({ code }) => code);
