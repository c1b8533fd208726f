export { EventDispatcher, IEventDispatcher } from "./event-dispatcher.js";
export {
  DataEvent,
  ErrorEvent,
  HTTPStatusEvent,
  IOErrorEvent,
  ProgressEvent,
  SecurityErrorEvent,
  StatusEvent,
  TextEvent,
  TimerEvent,
} from "./event-kinds.js";
export { Event, EventPhase } from "./event.js";
