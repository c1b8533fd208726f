import type { Host } from "../host/host.js";
import { browserFonts } from "./browser-fonts.js";
import { connectTextInput } from "./browser-input.js";

/** Also lets the user type into the movie that the canvas shows. */
export function browserTextServices(canvas: HTMLCanvasElement): Partial<Host> {
  connectTextInput(canvas);
  return { deviceFonts: browserFonts() };
}
