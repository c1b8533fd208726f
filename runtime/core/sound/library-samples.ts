import type { Character } from "../library/model.js";
import type { Movie } from "../library/movie.js";
import { audio, type Sample } from "./audio.js";
import { stopChannels } from "./channels.js";

/** Longer sounds are decoded when first used, since a minute takes some 20 MB. */
const longestPreloaded = 30_000;

const samples = /* @__PURE__ */ new WeakMap<Character, Sample>();

/** Undefined for a character that is no sound. */
export function sampleOf(movie: Movie, character: Character | undefined): Sample | undefined {
  if (character?.type !== "sound") return undefined;
  let sample = samples.get(character);
  if (!sample) {
    sample = { url: movie.resolveUrl(character.url), duration: character.duration, skip: character.skip };
    samples.set(character, sample);
    audio().prepare(sample);
  }
  return sample;
}

/** Gets a movie's short sounds ready, so that they come in time with the picture. */
export function preloadSounds(movie: Movie): void {
  for (const character of movie.allCharacters()) {
    const isShort = character.type === "sound" && character.duration <= longestPreloaded;
    if (isShort && movie.hasArrived(character)) sampleOf(movie, character);
  }
}

/** A movie's sounds go with it when it is unloaded. */
export function stopSoundsOf(movie: Movie): void {
  const own = new Set(Array.from(movie.allCharacters(), (character) => samples.get(character)));
  stopChannels(({ sample }) => own.has(sample));
}
