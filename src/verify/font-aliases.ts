/**
 * Ruffle draws `_sans`, `_serif` and `_typewriter` in one font of its own, which the port cannot have. With a capital
 * they are names like any other, for which it asks the page.
 */
const aliases = /_(sans|serif|typewriter)/g;
const disguises = /_(Sans|Serif|Typewriter)/g;

/** Changes a movie's plain bytes in place. */
export function disguiseFontAliases(bytes: Uint8Array, asText: string): void {
  for (const { index } of asText.matchAll(aliases)) bytes[index + 1] -= "a".charCodeAt(0) - "A".charCodeAt(0);
}

export function restoreFontAliases(traced: string): string {
  return traced.replace(disguises, (name) => name.toLowerCase());
}
