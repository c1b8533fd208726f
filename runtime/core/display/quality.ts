import { stage, type Quality } from "./stage-state.js";

const qualities: Quality[] = ["LOW", "MEDIUM", "HIGH", "BEST"];

export function setQuality(name: string): void {
  stage.quality = qualities.find((quality) => quality === name.toUpperCase()) ?? stage.quality;
  stage.revision++;
}

export function highQuality(): number {
  return stage.quality === "BEST" ? 2 : stage.quality === "HIGH" ? 1 : 0;
}

export function setHighQuality(level: number): void {
  if (!Number.isNaN(level)) setQuality(level > 1.5 ? "BEST" : level === 0 ? "LOW" : "HIGH");
}

/**
 * Switches `_quality` between `LOW` and `HIGH`.
 * @flash toggleHighQuality
 */
export function toggleHighQuality(): void {
  setHighQuality(highQuality() ? 0 : 1);
}
