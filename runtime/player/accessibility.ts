import { hostConsole } from "../host/host.js";

let reported = false;

function reportUnavailable(): void {
  if (reported) return;
  reported = true;
  hostConsole().reportError(
    new Error("Accessibility is unavailable: screen readers cannot see into the movie's canvas."),
  );
}

/**
 * The link to a screen reader, which a canvas does not have.
 * @flash Accessibility
 */
export class Accessibility {
  /** Always false, as it was in Flash with no screen reader. */
  static isActive(): boolean {
    return false;
  }

  /** @unavailable Screen readers cannot see into the movie's canvas. */
  static updateProperties(): void {
    reportUnavailable();
  }

  /** @unavailable Screen readers cannot see into the movie's canvas. */
  static sendEvent(_clip?: object, _childId?: unknown, _event?: unknown, _isNonHtml?: boolean): void {
    reportUnavailable();
  }
}
