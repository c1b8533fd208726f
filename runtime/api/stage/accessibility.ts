import { hostConsole, OutsideError } from "../../language/host.js";

export interface AccessibilityObject {
  /** Always false, as it was in Flash with no screen reader. */
  isActive(): boolean;
  /** @unavailable Screen readers cannot see into the movie's canvas. */
  updateProperties(): void;
  /** @unavailable Screen readers cannot see into the movie's canvas. */
  sendEvent(clip?: object, childId?: unknown, event?: unknown, isNonHtml?: boolean): void;
}

let reported = false;

function reportUnavailable(): void {
  if (reported) return;
  reported = true;
  hostConsole().reportError(
    new OutsideError("Accessibility is unavailable: screen readers cannot see into the movie's canvas."),
  );
}

/**
 * The link to a screen reader, which a canvas does not have.
 * @flash Accessibility
 */
export const Accessibility: AccessibilityObject = {
  isActive: () => false,
  updateProperties: reportUnavailable,
  sendEvent: reportUnavailable,
};
