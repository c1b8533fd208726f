import { registerClass } from "../core/library/class-registry.js";
import { _global } from "../language/global.js";
import { objectStatics } from "../language/host-built-ins.js";
import * as language from "../language/index.js";
import { dictionary } from "../language/keys.js";
import { defineHidden } from "../language/values.js";
import * as api from "./index.js";

/** By package, the exports that Flash Player itself has under `_global`. */
const BUILT_INS = {
  "": `Accessibility AsBroadcaster ASnative ASSetPropFlags Button Camera clearInterval clearTimeout Color ContextMenu
    ContextMenuItem Date Error escape isFinite isNaN Key LoadVars LocalConnection Microphone Mouse MovieClip
    MovieClipLoader NetConnection NetStream parseFloat parseInt PrintJob Selection setInterval setTimeout SharedObject
    Sound Stage System TextField TextFormat TextSnapshot trace unescape updateAfterEvent Video XML XMLNode XMLSocket`,
  "flash.display": "BitmapData",
  "flash.external": "ExternalInterface",
  "flash.filters": `BevelFilter BitmapFilter BlurFilter ColorMatrixFilter ConvolutionFilter DisplacementMapFilter
    DropShadowFilter GlowFilter GradientBevelFilter GradientGlowFilter`,
  "flash.geom": "ColorTransform Matrix Point Rectangle Transform",
  "flash.net": "FileReference FileReferenceList",
  "flash.text": "TextRenderer",
};

/** Makes Flash's classes and functions reachable by name under `_global`. It brings the whole API into a bundle. */
export function exposeBuiltins(): void {
  const fromHost = { Array, Boolean, Function, Infinity, Math, NaN, Number, Object, String };
  for (const [name, value] of Object.entries(fromHost)) provide(_global, name, value);
  for (const [path, names] of Object.entries(BUILT_INS)) {
    const scope =
      path === "" ? _global : path.split(".").reduce((outer, name) => provide(outer, name, dictionary()), _global);
    for (const name of names.split(/\s+/)) provide(scope, name, Reflect.get(api, name) ?? Reflect.get(language, name));
  }
  objectStatics.set("registerClass", registerClass);
}

/** Leaves what the program has put there. */
function provide(scope: Record<string, any>, name: string, value: unknown): any {
  if (!Object.hasOwn(scope, name)) defineHidden(scope, name, value);
  return scope[name];
}
