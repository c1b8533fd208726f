import type { EventHandler } from "./ast.js";

const EVENTS: Record<EventHandler["kind"], string[]> = {
  on: "press release releaseOutside rollOver rollOut dragOver dragOut keyPress initialize construct".split(" "),
  onClipEvent: "load unload enterFrame mouseDown mouseUp mouseMove keyDown keyUp data initialize construct".split(" "),
};

/** Flash's spelling of an event. `on` also takes the events of components, whatever their names. */
export function eventName(kind: EventHandler["kind"], written: string): string | undefined {
  const known = EVENTS[kind].find((name) => name.toLowerCase() === written.toLowerCase());
  return known ?? (kind === "on" ? written : undefined);
}
