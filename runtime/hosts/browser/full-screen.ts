import { fullScreenChanged } from "../../core/display/viewport.js";
import type { Host } from "../../language/host.js";

export function fullScreenServices(element: HTMLElement): Partial<Host> {
  const report = (): void => fullScreenChanged(document.fullscreenElement === element);
  element.addEventListener("fullscreenchange", report);
  return {
    stage: {
      setFullScreen(on) {
        // Like Flash, a browser refuses unless a click or a key led to the request.
        if (on) element.requestFullscreen?.().catch(() => undefined);
        else if (document.fullscreenElement === element) void document.exitFullscreen();
      },
    },
  };
}
