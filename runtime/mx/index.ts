export { Delegate } from "./delegate.js";
export { EventDispatcher } from "./event-dispatcher.js";
export { Back, Bounce, Elastic, None, Regular, Strong } from "./transitions/easing.js";
export { OnEnterFrameBeacon } from "./transitions/on-enter-frame-beacon.js";
export { Tween } from "./transitions/tween.js";
