/** The part of a movie's settings that the language depends on. */
export interface LanguageSettings {
  /** Whose rules apply, 4 to 8. */
  swfVersion: number;
}

/** `core/settings.ts` adds the player's settings to this object. */
export const settings: LanguageSettings = { swfVersion: 8 };
