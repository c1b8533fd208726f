import { AsBroadcaster } from "../../language/broadcaster.js";
import { reportUnavailable } from "../../core/unavailable.js";

/** The input method editor. Typing through one works, but a page cannot see or steer it. */
export interface InputMethodEditor {
  ALPHANUMERIC_FULL: string;
  ALPHANUMERIC_HALF: string;
  CHINESE: string;
  JAPANESE_HIRAGANA: string;
  JAPANESE_KATAKANA_FULL: string;
  JAPANESE_KATAKANA_HALF: string;
  KOREAN: string;
  UNKNOWN: string;
  /** @partial Always false, as on a system with no input method. */
  getEnabled(): boolean;
  /** @partial Always `UNKNOWN`, as on a system with no input method. */
  getConversionMode(): string;
  /** @unavailable A page cannot steer the input method. */
  setEnabled(enabled: boolean): boolean;
  /** @unavailable A page cannot steer the input method. */
  setConversionMode(mode: string): boolean;
  /** @unavailable A page cannot steer the input method. */
  setCompositionString(composition: string): boolean;
  /** @unavailable A page cannot steer the input method. */
  doConversion(): boolean;
  /** @partial Listeners are kept, but `onIMEComposition` is never sent. */
  addListener(listener: object): void;
  removeListener(listener: object): boolean;
}

export function createInputMethodEditor(): InputMethodEditor {
  const refuse = (method: string) => (): boolean => {
    reportUnavailable(`System.IME.${method}`, "a page cannot steer the input method");
    return false;
  };
  const editor: Omit<InputMethodEditor, "addListener" | "removeListener"> = {
    ALPHANUMERIC_FULL: "ALPHANUMERIC_FULL",
    ALPHANUMERIC_HALF: "ALPHANUMERIC_HALF",
    CHINESE: "CHINESE",
    JAPANESE_HIRAGANA: "JAPANESE_HIRAGANA",
    JAPANESE_KATAKANA_FULL: "JAPANESE_KATAKANA_FULL",
    JAPANESE_KATAKANA_HALF: "JAPANESE_KATAKANA_HALF",
    KOREAN: "KOREAN",
    UNKNOWN: "UNKNOWN",
    getEnabled: () => false,
    getConversionMode: () => "UNKNOWN",
    setEnabled: refuse("setEnabled"),
    setConversionMode: refuse("setConversionMode"),
    setCompositionString: refuse("setCompositionString"),
    doConversion: refuse("doConversion"),
  };
  AsBroadcaster.initialize(editor);
  return editor as InputMethodEditor;
}
