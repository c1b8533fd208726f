import type { MovieSettings } from "../../../runtime/core/settings.js";
import { Code, literal } from "./literal.js";

/** `main.ts`, which the page loads. */
export const mainModule = `// The set-up comes first, since converted modules use the player as they load.
import { player } from "./setup.js";
import { start } from "#flash";
import { movie } from "./movie.js";

await player.preload(movie.library);
start(movie);
`;

/** `setup.ts`. Sharing the runtime keeps all of it in the bundle, so only a movie that loads others does it. */
export function setupModule(settings: Partial<MovieSettings>, loadsMovies: boolean): string {
  const { backgroundColor } = settings;
  const hexColor = backgroundColor === undefined ? undefined : `0x${backgroundColor.toString(16).padStart(6, "0")}`;
  const sharing = "\n// Movies loaded by loadMovie run on this page's player.\nshareRuntime(flash);\n";
  const imports = loadsMovies
    ? 'import * as flash from "#flash";\nimport { configure, shareRuntime } from "#flash";'
    : 'import { configure } from "#flash";';
  return `${imports}
import { installBrowserHost } from "#flash/browser";

configure(${literal({ ...settings, backgroundColor: hexColor && new Code(hexColor) })});

export const player = installBrowserHost();
${loadsMovies ? sharing : ""}`;
}
