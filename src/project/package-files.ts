import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** The path of a file that ships with as2ts. This module lies two folders deep, both as source and when bundled. */
export function packageFile(path: string): string {
  return fileURLToPath(new URL(`../../${path}`, import.meta.url));
}

interface PackageJson {
  version: string;
  dependencies: Record<string, string>;
  devDependencies: Record<string, string>;
}

export function ownPackage(): PackageJson {
  return JSON.parse(readFileSync(packageFile("package.json"), "utf8")) as PackageJson;
}
