import type { ClipCharacter, Frame, Placement, StreamSound } from "../library/model.js";
import type { Movie } from "../library/movie.js";
import { listOf, lookUpIgnoringCase } from "../library/names.js";
import type { Handler, InstanceScripts, TimelineScript } from "../library/scripts.js";

/** A clip symbol's frames, joined with its scripts. */
export interface CompiledTimeline {
  length: number;
  /** It can be shorter than the timeline, which scripts and labels extend. */
  frames: readonly Frame[];
  /** By frame number. */
  scripts: (TimelineScript[] | undefined)[];
  labels: ReadonlyMap<string, number>;
  instances: readonly InstanceScripts[];
  streams: readonly StreamSound[];
}

/** That of a clip that a script made from no symbol. */
export const NO_TIMELINE: CompiledTimeline = {
  length: 0,
  frames: [],
  scripts: [],
  labels: /* @__PURE__ */ new Map(),
  instances: [],
  streams: [],
};

const compiled = /* @__PURE__ */ new WeakMap<Movie, Map<ClipCharacter, CompiledTimeline>>();

export function timelineOf(movie: Movie, symbol: ClipCharacter): CompiledTimeline {
  let timelines = compiled.get(movie);
  if (!timelines) compiled.set(movie, (timelines = new Map()));
  let timeline = timelines.get(symbol);
  if (!timeline) timelines.set(symbol, (timeline = compileTimeline(movie, symbol)));
  return timeline;
}

export function compileTimeline(movie: Movie, symbol: ClipCharacter): CompiledTimeline {
  const { frames, streams = [] } = symbol;
  const code = movie.scriptsOf(symbol) ?? {};
  const scripts: CompiledTimeline["scripts"] = [];
  for (const [frame, script] of Object.entries(code.frames ?? {})) scripts[Number(frame)] = listOf(script);

  const labels = new Map(Object.entries(code.labels ?? {}));
  frames.forEach((frame, index) => {
    for (const label of listOf(frame.label)) if (!labels.has(label)) labels.set(label, index + 1);
  });

  const length = Math.max(1, frames.length, scripts.length - 1, ...labels.values());
  return { length, frames, scripts, labels, instances: code.instances ?? [], streams };
}

/** Flash ignores the case of labels in every version. */
export function labelledFrame({ labels }: CompiledTimeline, label: string): number | undefined {
  return labels.get(label) ?? lookUpIgnoringCase(labels, label);
}

/** The handlers of the instance that a frame places. */
export function handlersFor({ instances }: CompiledTimeline, frame: number, placement: Placement): Handler[] {
  return instances
    .filter((instance) => (instance.frame ?? frame) === frame)
    .filter(({ depth, name }) => (depth === undefined ? name === placement.name : depth === placement.depth))
    .flatMap((instance) => instance.handlers);
}
