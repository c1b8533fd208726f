/** Where Ruffle's text fields differ from Flash's. A comparison with Ruffle turns these on. */
export const textQuirks = {
  /** Device text is fitted to a stretched field only when a script changes the field. */
  stretchWaitsForChange: false,
  /** A line that is cut off at the bottom is drawn. */
  showsCutLines: false,
  /** The field does not follow its caret, and any change scrolls it to the start. */
  losesScrolling: false,
};
