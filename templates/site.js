// `node site.js serve [--no-open]` shows the movie in a browser; `node site.js build` writes a static site to dist/.
import { spawn } from "node:child_process";
import { cpSync, existsSync, rmSync } from "node:fs";
import { build } from "esbuild";
import { libraryAs, packInto } from "./site/pack.js";
import { servePage } from "./site/serve.js";

const page = {
  entryPoints: ["main.ts", "index.html"],
  loader: { ".html": "copy" },
  bundle: true,
  format: "esm",
  target: "es2022",
  logLevel: "warning",
  // ActionScript 3 prints the names of classes.
  keepNames: existsSync("runtime/as3.js"),
};

// What loadMovie fetches when another converted movie loads this one. It runs on that movie's player.
const loadableMovie = {
  ...page,
  entryPoints: ["movie.ts"],
  format: "cjs",
  external: ["#flash"],
  banner: { js: "export default (flash, loadedLibrary) => { const module = { exports: {} }, require = () => flash;" },
  footer: { js: "return module.exports.movie; };" },
};

// The page loads the library's parts itself. For the loadable movie, the player that loads it does.
function withPackedLibrary(index) {
  const loading = `import { loadPackedLibrary } from "#flash"; export const library = loadPackedLibrary(${index});`;
  const footer = { js: `${loadableMovie.footer.js} export const packedLibrary = ${index};` };
  return [
    { ...page, plugins: [libraryAs(loading)] },
    { ...loadableMovie, footer, plugins: [libraryAs("export const library = loadedLibrary;")] },
  ];
}

async function buildSite() {
  rmSync("dist", { recursive: true, force: true });
  if (existsSync("public")) cpSync("public", "dist", { recursive: true });
  const index = await packInto("dist");
  const builds = index ? withPackedLibrary(JSON.stringify(index)) : [page, loadableMovie];
  await Promise.all(builds.map((options) => build({ ...options, outdir: "dist", minify: true })));
  console.log("The site is in dist/.");
}

async function serve() {
  const url = await servePage(page, Number(process.env.PORT ?? 0));
  console.log(`The movie is at ${url}`);
  if (!process.argv.includes("--no-open")) openInBrowser(url);
}

function openInBrowser(url) {
  const opener = { darwin: "open", win32: "explorer" }[process.platform] ?? "xdg-open";
  spawn(opener, [url], { stdio: "ignore" }).on("error", () => console.log("Open it in your browser."));
}

await (process.argv[2] === "build" ? buildSite() : serve());
