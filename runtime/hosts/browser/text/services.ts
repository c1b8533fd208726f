import type { Host } from "../../../language/host.js";
import { browserFonts } from "./fonts.js";
import { connectTextInput } from "./input.js";

/** Also lets the user type into the movie that the canvas shows. */
export function browserTextServices(canvas: HTMLCanvasElement): Partial<Host> {
  connectTextInput(canvas);
  return { deviceFonts: browserFonts() };
}
