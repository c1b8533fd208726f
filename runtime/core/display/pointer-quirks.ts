/** Where Ruffle's pointer differs from Flash's. No port can change these, so a comparison with Ruffle turns them on. */
export const pointerQuirks = {
  /** A resting pointer stays with its button, whatever moves between them. */
  hoverWaitsForMove: false,
  /** During a press, buttons that were not pressed get `dragOver` and `dragOut` too. */
  everyButtonTracksDrags: false,
  /** It looks for a button at every tick of the clock, ahead of `onMouseMove`, and again after `onMouseDown` and `onMouseUp`. */
  looksConstantly: false,
  /** `trackAsMenu` means nothing. */
  ignoresMenus: false,
  /** A release counts as inside on any instance of the pressed symbol that has the same depth. */
  twinsShareRelease: false,
  /** `Key.getCode` gives the mouse button after a click, and 0 after a move. */
  clickIsLastKey: false,
  /** Every change of focus rolls out of the button under the pointer. */
  anyFocusRollsOver: false,
  /** The clips in a button's hit area have names, play and run their scripts. */
  hitAreasLive: false,
};
