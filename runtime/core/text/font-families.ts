export type GenericFamily = "serif" | "sans-serif" | "monospace";

/** What `_serif`, `_sans` and `_typewriter` stood for on most machines. */
export const STANDARD_FAMILIES: Record<GenericFamily, string> = {
  serif: "Times New Roman",
  "sans-serif": "Arial",
  monospace: "Courier New",
};

/** Guesses from a font's name which kind should stand in for it where it is not installed. */
export function genericFamily(font: string): GenericFamily {
  const [name] = font.toLowerCase().split(",");
  if (/typewriter|mono(?!type)|courier|consol|monaco|_等幅/.test(name)) return "monospace";
  return /^$|(?<!sans[ -]?)serif|times|georgia|garamond|palatino|book|cambria|baskerville|_明朝/.test(name)
    ? "serif"
    : "sans-serif";
}

/** The value for CSS's `font-family`. Names are quoted, so that none can be read as anything else. */
export function cssFontFamily(font: string): string {
  const generic = genericFamily(font);
  const names = font
    .split(",")
    .map((name) => name.replace(/["\\\p{Cc}]/gu, "").trim())
    .filter((name) => name !== "" && !name.startsWith("_"));
  return [...[...names, STANDARD_FAMILIES[generic]].map((name) => `"${name}"`), generic].join(", ");
}
