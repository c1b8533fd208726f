import { settings as languageSettings, type LanguageSettings } from "../language/settings.js";

/** What a converted project says about its movie. */
export interface MovieSettings extends LanguageSettings {
  fps: number;
  width: number;
  height: number;
  backgroundColor: number;
  /** Variables of `_root` before the first frame. */
  flashVars: Record<string, string>;
  /** Lets `getURL` run `javascript:` URLs. */
  allowJavaScriptUrls: boolean;
  /** The WebSocket URL that serves XMLSocket, with `{host}` and `{port}` filled in for each connection. */
  socketBridge?: string;
}

export const settings: MovieSettings = /* @__PURE__ */ Object.assign(languageSettings, {
  fps: 24,
  width: 550,
  height: 400,
  backgroundColor: 0xffffff,
  flashVars: {},
  allowJavaScriptUrls: false,
});

let flashVarsHolder: object | undefined;

/** Call it before any converted module loads, since static initialisers already depend on the settings. */
export function configure(changes: Partial<MovieSettings>): void {
  Object.assign(settings, changes);
  if (flashVarsHolder) Object.assign(flashVarsHolder, changes.flashVars);
}

/** Gives an object the FlashVars, and those that are configured later. */
export function receiveFlashVars(holder: object): void {
  flashVarsHolder = Object.assign(holder, settings.flashVars);
}
