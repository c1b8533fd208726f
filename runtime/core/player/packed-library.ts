import { hostConsole } from "../../language/host.js";
import { inflate } from "../formats/inflate.js";
import { graphics } from "../graphics/service.js";
import { arrivals, type Arrival } from "../library/arrival.js";
import type { Character, Frame, Library } from "../library/model.js";
import { network } from "../net/network.js";
import { COLUMN_COUNT, PACK_VERSION, totalBytes, type PackedValue, type PackIndex, type Part } from "../pack/format.js";
import { ValueUnpacker } from "../pack/unpack-value.js";

/** How many parts are asked for at a time. */
const IN_FLIGHT = 4;
const ATTEMPTS = 3;

/**
 * Begins to load the library that a site's build has packed, and returns it still empty. `preload` waits until the movie
 * can start. `folder` is the URL of a loaded movie's site.
 */
export function loadPackedLibrary(index: PackIndex, folder = ""): Library {
  if (index.version !== PACK_VERSION) {
    throw new Error(`The library is packed in version ${index.version}, and this runtime reads ${PACK_VERSION}.`);
  }
  const download = new Download(index, folder);
  arrivals.set(download.library, download);
  return download.library;
}

class Download implements Arrival {
  readonly library: Library = { version: 1, characters: {} };
  frames = 0;
  share = 0;
  readonly awaited = new Set<Character>();
  readonly ready: Promise<void>;
  onPart?: () => void;
  private bytes = 0;

  constructor(
    private readonly index: PackIndex,
    private readonly folder: string,
  ) {
    // The later parts would take bandwidth from those that the first frame waits for.
    this.ready = this.receive(index.parts.slice(0, index.needed));
    this.ready.then(
      () => this.receive(index.parts.slice(index.needed)).catch((error: unknown) => hostConsole().reportError(error)),
      () => {},
    );
  }

  private async receive(parts: PackIndex["parts"]): Promise<void> {
    const fetches: Promise<FetchedPart>[] = [];
    for (const [position, { bytes }] of parts.entries()) {
      for (const { url } of parts.slice(fetches.length, position + IN_FLIGHT)) {
        const fetching = this.fetch(this.folder + url);
        // A failure is told when the part's turn comes.
        fetching.catch(() => {});
        fetches.push(fetching);
      }
      this.add(await fetches[position]);
      this.share = (this.bytes += bytes) / totalBytes(this.index);
      this.onPart?.();
    }
  }

  /** With its images, since a frame is not complete without them. */
  private async fetch(url: string): Promise<FetchedPart> {
    const fetched = await fetchPart(url);
    const images = fetched.part.characters.flatMap(([, plain]) => (plain.type === "image" ? plain : []));
    await Promise.all(
      images.map(({ url = "", width = 0, height = 0 }) =>
        graphics().prepareImage({ url: this.imageUrl(url), width, height }),
      ),
    );
    return fetched;
  }

  /** As the movie will ask for it. */
  private imageUrl(url: string): string {
    return this.folder ? new URL(url, network().resolveUrl(this.folder)).href : url;
  }

  private add({ part, columns }: FetchedPart): void {
    const { library } = this;
    if (part.outline) {
      Object.assign(library, part.outline);
      for (const character of Object.values(library.characters)) this.awaited.add(character);
    }
    const unpacker = ([data, ...lengths]: PackedValue): (() => unknown) => {
      const own = columns.map((column, index) => column.subarray(0, lengths[index]));
      columns = columns.map((column, index) => column.subarray(lengths[index]));
      return () => new ValueUnpacker(own).unpack(data);
    };
    for (const [id, plain, bulky] of part.characters) {
      const character = Object.assign(library.characters[id], plain);
      for (const [key, packed] of Object.entries(bulky)) defineLazily(character, key, unpacker(packed));
      this.awaited.delete(character);
    }
    for (const frame of unpacker(part.frames)() as Frame[]) library.root!.frames[this.frames++] = frame;
  }
}

interface FetchedPart {
  part: Part;
  columns: Uint8Array[];
}

async function fetchPart(url: string, attemptsLeft = ATTEMPTS): Promise<FetchedPart> {
  try {
    const { status, bytes } = await network().request(
      { url },
      { signal: new AbortController().signal, onProgress() {} },
    );
    if (status >= 300) throw new Error(`the server answers ${status}`);
    return readPart(await inflate(bytes));
  } catch (cause) {
    if (attemptsLeft > 1) return fetchPart(url, attemptsLeft - 1);
    throw new Error(`Cannot load ${url}, a part of the movie's library: ${(cause as Error).message}`, { cause });
  }
}

function readPart(buffer: ArrayBuffer): FetchedPart {
  const lengths = new DataView(buffer);
  let end = 4 * (COLUMN_COUNT + 1);
  const [json, ...columns] = Array.from({ length: COLUMN_COUNT + 1 }, (_, index) => {
    const length = lengths.getUint32(4 * index, true);
    return new Uint8Array(buffer, (end += length) - length, length);
  });
  return { part: JSON.parse(new TextDecoder().decode(json)) as Part, columns };
}

/** Most of a library is not shown in the first minute. */
function defineLazily(holder: object, key: string, make: () => unknown): void {
  const set = (value: unknown): unknown =>
    Reflect.get(Object.defineProperty(holder, key, { value, writable: true }), key);
  Object.defineProperty(holder, key, { get: () => set(make()), set, enumerable: true, configurable: true });
}
