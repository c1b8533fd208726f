/** For the tools that play a movie with recorded input. No site includes it. */
export { finishLoads, installReplay } from "./hosts/replay/replay.js";
export { findControls, findEditedField, findKeyButtons } from "./hosts/replay/controls.js";
export { outlineStage } from "./hosts/replay/outline.js";
export { withoutBitmapEffects } from "./hosts/replay/plain-drawing.js";
export { fitFontsAsRuffle } from "./hosts/replay/ruffle-metrics.js";
export { settings as playerSettings } from "./core/settings.js";
export { refinements } from "./hosts/browser/render/refinements.js";
export { pointerQuirks } from "./core/display/pointer-quirks.js";
export { textQuirks } from "./core/text/quirks.js";
export { timerQuirks } from "./hosts/replay/ruffle-timer.js";
export { seekEmbeddedVideos } from "./hosts/replay/video-frames.js";
export { embeddedVideo } from "./core/video/embedded-video.js";
export { OutsideError } from "./language/host.js";
