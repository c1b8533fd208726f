/** A clip's built-in properties, in the order of their numbers in Flash 4. */
export const CLIP_PROPERTIES: readonly string[] =
  `_x _y _xscale _yscale _currentframe _totalframes _alpha _visible _width _height _rotation _target _framesloaded _name
   _droptarget _url _highquality _focusrect _soundbuftime _quality _xmouse _ymouse`.split(/\s+/);

/** Every version of Flash finds these whatever their case, so `_xScale` is `_xscale`. */
export function clipPropertyFor(name: string | undefined): string | undefined {
  const folded = name?.startsWith("_") ? name.toLowerCase() : "";
  return CLIP_PROPERTIES.includes(folded) ? folded : undefined;
}
