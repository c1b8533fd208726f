export interface XMLSettings {
  ignoreComments: boolean;
  ignoreProcessingInstructions: boolean;
  ignoreWhitespace: boolean;
  prettyPrinting: boolean;
  prettyIndent: number;
}

export function defaultSettings(): XMLSettings {
  return {
    ignoreComments: true,
    ignoreProcessingInstructions: true,
    ignoreWhitespace: true,
    prettyPrinting: true,
    prettyIndent: 2,
  };
}

export const settings: XMLSettings = /* @__PURE__ */ defaultSettings();

/** Takes the members that have the right type. With no object, it goes back to the defaults. */
export function changeSettings(changes: unknown): void {
  const given = Object(changes ?? defaultSettings());
  for (const [name, value] of Object.entries(settings)) {
    if (typeof given[name] === typeof value) Object.assign(settings, { [name]: given[name] });
  }
}
