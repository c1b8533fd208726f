/**
 * A converted movie is a module whose default export takes the runtime and gives the movie's definition. If it
 * exports a `packedLibrary`, that is loaded first, and passed second.
 */
import { rootOf } from "../display/addresses.js";
import type { ClipNode } from "../display/clip-node.js";
import { hostService } from "../../language/host.js";
import { arrivals } from "../library/arrival.js";
import type { MovieDefinition } from "../library/movie.js";
import { network } from "../net/network.js";
import { totalBytes, type PackIndex } from "../pack/format.js";
import { loadPackedLibrary } from "./packed-library.js";

export type MovieFactory = (runtime: object) => MovieDefinition;

export interface ModuleService {
  /** `bytes` is the file at `url`, for a host whose own `import` cannot reach it. */
  import(url: string, bytes: Uint8Array): Promise<{ default?: unknown; packedLibrary?: unknown }>;
}

declare module "../../language/host.js" {
  interface Host {
    modules: ModuleService;
  }
}

let sharedRuntime: object | undefined;

/** Lets `loadMovie` play other converted movies. They run on this runtime, so pass all of `#flash`. */
export function shareRuntime(runtime: object): void {
  sharedRuntime = runtime;
}

/** `games/pong/movie.js` for `games/pong.swf?level=2`. Undefined for a URL that names no SWF. */
export function moduleUrl(url: string): string | undefined {
  const stem = /^([^?#]*)\.swf(?:[?#]|$)/i.exec(url)?.[1];
  return stem === undefined ? undefined : `${stem}/movie.js`;
}

/** Why a module must not be loaded, if so. A loaded movie has all the rights of the page, which Flash's did not. */
export function refusalOf(url: string): string | undefined {
  if (!sharedRuntime) return "the page's entry module has not called shareRuntime";
  const [own, other] = ["", url].map((address) => /^[^/]*\/\/[^/]*/.exec(network().resolveUrl(address))?.[0]);
  return own === other ? undefined : "a movie from another origin would run with all the rights of the page";
}

/** `onProgress` hears how many bytes of the library have arrived. */
export async function importMovie(
  url: string,
  bytes: Uint8Array,
  onProgress: (loaded: number, total: number) => void,
): Promise<MovieFactory> {
  const modules = hostService("modules", () => ({ import: (address) => import(/* @vite-ignore */ address) }));
  const module = await modules.import(network().resolveUrl(url), bytes);
  if (typeof module.default !== "function") throw new Error("its default export is no function");
  const factory = module.default;
  const index = module.packedLibrary as PackIndex | undefined;
  if (!index) return factory as MovieFactory;

  const library = loadPackedLibrary({ ...index, needed: index.parts.length }, url.replace(/[^/]*$/, ""));
  const arrival = arrivals.get(library)!;
  const total = totalBytes(index);
  arrival.onPart = () => onProgress(Math.round(arrival.share * total), total);
  await arrival.ready;
  return (runtime) => factory(runtime, library);
}

/** Runs the movie's modules. Its `_root` depends on where it was loaded, and on `_lockroot`. */
export function instantiateMovie(factory: MovieFactory, holder: ClipNode): MovieDefinition {
  return factory({
    ...sharedRuntime,
    get _root() {
      return rootOf(holder).object;
    },
  });
}
