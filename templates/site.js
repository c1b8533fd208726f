// `node site.js serve [--no-open]` shows the movie in a browser; `node site.js build` writes a static site to dist/.
import { spawn } from "node:child_process";
import { cpSync, existsSync, rmSync } from "node:fs";
import { build } from "esbuild";
import { servePage } from "./site/serve.js";

const page = {
  entryPoints: ["main.ts", "index.html"],
  loader: { ".html": "copy" },
  bundle: true,
  format: "esm",
  target: "es2022",
  logLevel: "warning",
};

// What loadMovie fetches when another converted movie loads this one. It runs on that movie's player.
const loadableMovie = {
  ...page,
  entryPoints: ["movie.ts"],
  format: "cjs",
  external: ["#flash"],
  banner: { js: "export default (flash) => { const module = { exports: {} }, require = () => flash;" },
  footer: { js: "return module.exports.movie; };" },
};

async function buildSite() {
  rmSync("dist", { recursive: true, force: true });
  if (existsSync("public")) cpSync("public", "dist", { recursive: true });
  await Promise.all([page, loadableMovie].map((options) => build({ ...options, outdir: "dist", minify: true })));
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
