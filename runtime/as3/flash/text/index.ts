export class Font {
  readonly fontName: string = null as never;
  readonly fontStyle: string = null as never;
  readonly fontType: string = null as never;

  /** A port embeds no fonts, and a page may not list those of the device. */
  static enumerateFonts(_includeDeviceFonts: boolean = false): any[] {
    return [];
  }
}
