import type { MovieSettings } from "../../../runtime/core/settings.js";
import { escapeHtml } from "../html.js";
import type { TextFile } from "./output-file.js";

export const compilerOptions = {
  target: "es2022",
  module: "esnext",
  moduleResolution: "bundler",
  lib: ["es2023", "dom"],
  types: [],
  strict: true,
  // Every ActionScript type admits undefined.
  strictNullChecks: false,
  // A class may then have a static `name` or `length`, as in ActionScript.
  useDefineForClassFields: true,
  isolatedModules: true,
  skipLibCheck: true,
  noEmit: true,
};

const json = (data: object): string => `${JSON.stringify(data, undefined, 2)}\n`;

function packageJson(title: string, devDependencies: Record<string, string>, hasAs3: boolean): string {
  const words = title
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .match(/[a-z\d]+/g);
  return json({
    name: words?.join("-") ?? "movie",
    private: true,
    type: "module",
    imports: {
      "#flash": "./runtime/index.js",
      "#flash/browser": "./runtime/browser.js",
      "#flash/headless": "./runtime/headless.js",
      ...(hasAs3 && { "#flash/as3": "./runtime/as3.js" }),
    },
    scripts: { start: "node site.js serve", build: "node site.js build", typecheck: "tsc" },
    devDependencies,
  });
}

type StageSize = Pick<MovieSettings, "width" | "height">;

function indexHtml(title: string, { width, height }: StageSize): string {
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>${escapeHtml(title)}</title>
    <link rel="icon" href="data:," />
    <style>
      html,
      body {
        height: 100%;
        margin: 0;
      }
      body {
        display: grid;
        place-items: center;
        background: #202124;
      }
      /* The movie fills this element. */
      #stage {
        width: min(${width}px, 100vw);
        height: min(${height}px, 100vh);
      }
    </style>
  </head>
  <body>
    <div id="stage"></div>
    <script type="module" src="main.js"></script>
  </body>
</html>
`;
}

/** The files that make the output a project of its own. */
export function scaffolding(
  title: string,
  size: StageSize,
  devDependencies: Record<string, string>,
  hasAs3 = false,
): TextFile[] {
  return [
    { path: "package.json", text: packageJson(title, devDependencies, hasAs3) },
    { path: "tsconfig.json", text: json({ compilerOptions, include: ["*.ts", "src"] }), format: true },
    { path: "index.html", text: indexHtml(title, size) },
    { path: ".gitignore", text: "/.as2ts\n/dist\n/node_modules\n" },
    { path: ".prettierignore", text: "/as2ts.manifest.json\n/library\n/library.ts\n/public\n/runtime\n" },
    { path: "runtime/package.json", text: json({ type: "module", sideEffects: false }) },
  ];
}
