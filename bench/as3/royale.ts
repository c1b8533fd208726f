/** Builds a SWF with Apache Royale's compiler. Its npm package declares only JavaScript's classes, so this declares Flash's. */
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { BUILTINS } from "../../src/as3/model/builtins.js";
import type { Definition, Slot, Type } from "../../src/as3/model/model.js";

const ONLY_FLASHS = /\.|^(XML|XMLList|ArgumentError|isXMLName)$/;

const typeText = ({ name, packageName }: Type): string => (packageName ? `${packageName}.${name}` : name);

function memberText({ name, isStatic, signature, type, owner }: Slot): string {
  if (name.startsWith("flash_proxy_"))
    return `flash_proxy native function ${name.slice("flash_proxy_".length)}(${parameters(signature!)}):${typeText(signature!.result)};`;
  const head = `${owner?.base?.find(name) ? "override " : ""}public ${isStatic ? "static " : ""}`;
  return signature
    ? `${head}native function ${name}(...args):${typeText(signature.result)};`
    : `${head}var ${name}:${typeText(type)};`;
}

function parameters({ params, hasRest }: NonNullable<Slot["signature"]>): string {
  return [...params.map((type, index) => `p${index}:${typeText(type)}`), ...(hasRest ? ["...rest"] : [])].join();
}

function declarationText(definition: Definition): string {
  if (definition.name === "flash_proxy")
    return 'public namespace flash_proxy = "http://www.adobe.com/2006/actionscript/flash/proxy";';
  if (definition.kind !== "class") return memberText(definition);
  const { name, base, isInterface, slots } = definition;
  if (isInterface) return `public interface ${name} {}`;
  // The methods of XML are in the namespace AS3, where a call finds them though nothing declares them.
  const members =
    name.startsWith("XML") && !definition.packageName ? [] : slots.filter(({ access }) => access === "public");
  return `public dynamic class ${name} ${base ? `extends ${typeText(base)}` : ""} {
    public function ${name}(...args) {} ${members.map(memberText).join("\n")} }`;
}

/** `royale` is the folder `royale-asjs` of the package `@apache-royale/royale-js`. */
export function compileSwf(royale: string, main: string, classpath: string[], swf: string): void {
  const folder = join(dirname(swf), "declarations");
  const texts = new Map(
    [...BUILTINS].filter(([name]) => ONLY_FLASHS.test(name)).map(([name, one]) => [name, declarationText(one)]),
  );
  texts.set(
    "flash.external.ExternalInterface",
    "public dynamic class ExternalInterface { public static native function addCallback(...args):void; }",
  );
  const imports = [...texts.keys()].filter((name) => name.includes(".")).map((name) => `import ${name};`);
  for (const [name, text] of texts) {
    const path = join(folder, `${name.replaceAll(".", "/")}.as`);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, `package ${name.split(".").slice(0, -1).join(".")} { ${imports.join(" ")} ${text} }`);
  }
  const config = join(folder, "config.xml");
  writeFileSync(config, "<royale-config/>");
  const flags = {
    "load-config": config,
    "external-library-path": join(royale, "js/libs/js.swc"),
    "source-path": [folder, ...classpath].join(),
    externs: [...texts.keys()].join(),
    "omit-trace-statements": false,
    strict: false,
    warnings: false,
    "swf-version": 20,
    output: swf,
  };
  const args = Object.entries(flags).map(([name, value]) => `-${name}=${value}`);
  execFileSync("java", ["-jar", join(royale, "lib/mxmlc.jar"), `+royalelib=${royale}/frameworks`, ...args, main], {
    stdio: "pipe",
  });
}
