import { hostConsole } from "../../language/host.js";

/**
 * Settings of Flash 8's advanced anti-aliasing.
 * @flash flash.text.TextRenderer
 */
export class TextRenderer {
  /**
   * The quality of the glyphs' distance fields: 3, 4 or 7.
   * @partial it is kept, but the browser smooths all text in one way
   */
  static maxLevel = 4;

  /**
   * The kind of screen that text is smoothed for: "default", "crt" or "lcd".
   * @partial it is kept, but the browser smooths all text in one way
   */
  static displayMode = "default";

  /**
   * Tunes the stroke weights of a font.
   * @unavailable a canvas has no control over how glyphs are smoothed
   */
  static setAdvancedAntialiasingTable(
    _fontName?: string,
    _fontStyle?: string,
    _colorType?: string,
    _table?: any[],
  ): void {
    hostConsole().reportError(
      new Error(
        "TextRenderer.setAdvancedAntialiasingTable is unavailable: a canvas has no control over how glyphs are smoothed.",
      ),
    );
  }
}
