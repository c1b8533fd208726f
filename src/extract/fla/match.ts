/** Finds the author's text for each script of a movie, and the library symbol for each of its timelines. */
import { getOrCreate } from "../../collections.js";
import { Bag } from "./bag.js";
import type { FlaTimeline } from "./document.js";
import type { Fingerprint } from "./fingerprint.js";
import type { Piece, PieceKind } from "./pieces.js";

/** A script of the movie. */
export interface Wanted extends Fingerprint {
  kind: PieceKind;
  /** The timeline that it was written in. Not known for a button's. */
  owner?: MovieTimeline;
}

export type MovieTimeline = number | "root";

export interface Matches {
  pieces: Map<Wanted, Piece[]>;
  symbols: Map<MovieTimeline, FlaTimeline>;
  /** Scripts that have no match, but a near one. */
  changed: Wanted[];
}

const NEAR = 0.6;

/** `words` are the labels and instance names of each timeline, and its linkage name. */
export function match(
  scripts: readonly Wanted[],
  pieces: readonly Piece[],
  timelines: readonly FlaTimeline[],
  words: Map<MovieTimeline, string[]>,
): Matches {
  const byTimeline = new Map<FlaTimeline, Piece[]>();
  for (const piece of pieces) getOrCreate(byTimeline, piece.timeline, () => []).push(piece);
  const covers = new Map(
    scripts.map((script) => {
      const bag = new Bag(script.words);
      const fitting = [...byTimeline].map(([timeline, own]) => ({
        timeline,
        own: own.filter((piece) => piece.kind === script.kind && bag.holds(piece.bag)),
      }));
      return [script, fitting.filter(({ own }) => own.length > 0 && cover(script, own))] as const;
    }),
  );
  const symbols = identify(
    timelines,
    words,
    scripts.map((script) => [script.owner, covers.get(script)!.map(({ timeline }) => timeline)]),
  );

  const used = new Set<Piece>();
  const chosen = new Map<Wanted, Piece[]>();
  for (const [script, candidates] of covers) {
    const isHome = (timeline: FlaTimeline): boolean =>
      script.owner === "root" ? !timeline.name : symbols.get(script.owner!) === timeline;
    const options = candidates.map(({ timeline, own }) => {
      const found = cover(
        script,
        own.toSorted((a, b) => Number(used.has(a)) - Number(used.has(b))),
      )!;
      return {
        found,
        score:
          likeness(script, found) + (isHome(timeline) ? 0.02 : 0) + (found.some((piece) => used.has(piece)) ? 0 : 0.01),
      };
    });
    const [best] = options.sort((a, b) => b.score - a.score);
    if (best) chosen.set(script, best.found);
    for (const piece of best?.found ?? []) used.add(piece);
  }
  const spare = pieces.filter((piece) => !used.has(piece));
  const changed = scripts.filter((script) => {
    const bag = chosen.has(script) ? undefined : new Bag(script.words);
    const isHome = ({ timeline }: Piece): boolean =>
      script.owner === "root" ? !timeline.name : symbols.get(script.owner!) === timeline;
    return (
      bag &&
      spare.some((piece) => piece.kind === script.kind && bag.likeness(piece.bag) >= (isHome(piece) ? NEAR / 2 : NEAR))
    );
  });
  return { pieces: chosen, symbols, changed };
}

function likeness(script: Fingerprint, pieces: readonly Piece[]): number {
  return Bag.ofPairs(script.details).likeness(Bag.ofPairs(pieces.flatMap(({ details }) => details)));
}

/** The pieces that make up a script, in its order. Flash joins the scripts that the layers have on one frame. */
function cover(script: Wanted, pieces: readonly Piece[]): Piece[] | undefined {
  const whole = pieces.filter(({ bag }) => bag.size === script.words.length);
  if (whole.length > 1) return [best(whole, (piece) => likeness(script, [piece]))];
  if (whole.length > 0 || script.kind === "handlers") return whole.length > 0 ? whole : undefined;

  const rest = new Bag(script.words);
  const parts = pieces
    .toSorted((a, b) => b.bag.size - a.bag.size)
    .filter(({ bag }) => rest.holds(bag) && (rest.remove(bag), true));
  if (rest.size > 0) return undefined;
  const pairs = script.words.map((word, i) => `${word} ${script.words[i + 1]}`);
  const ordered: Piece[] = [];
  for (let at = 0; parts.length > 0;) {
    const next = best(parts, ({ words }) => agreement(words, pairs, at));
    ordered.push(...parts.splice(parts.indexOf(next), 1));
    at += next.words.length;
  }
  return ordered;
}

function agreement(words: readonly string[], pairs: readonly string[], at: number): number {
  return (
    Bag.ofPairs(words).likeness(new Bag(pairs.slice(at, at + words.length))) +
    (pairs[at]?.startsWith(`${words[0]} `) ? 1 : 0)
  );
}

function best<T>(items: readonly T[], score: (item: T) => number): T {
  const scores = items.map(score);
  return items[scores.indexOf(Math.max(...scores))];
}

/** Each script, label and name that a timeline shares with a symbol is a vote, which counts less the more symbols have it. */
function identify(
  timelines: readonly FlaTimeline[],
  words: Map<MovieTimeline, string[]>,
  scripts: [MovieTimeline | undefined, FlaTimeline[]][],
): Map<MovieTimeline, FlaTimeline> {
  const holders = new Map<string, FlaTimeline[]>();
  for (const timeline of timelines)
    for (const word of new Set([...timeline.words, timeline.name ?? ""]))
      getOrCreate(holders, word, () => []).push(timeline);
  const clues = [
    ...scripts,
    ...[...words].flatMap(([owner, list]) => list.map((word) => [owner, holders.get(word) ?? []] as const)),
  ];
  const votes = new Map<
    MovieTimeline,
    { clues: number; bySymbol: Map<FlaTimeline, { weight: number; clues: number }> }
  >();
  for (const [owner, all] of clues) {
    const candidates = all.filter(({ name }) => name);
    if (owner === undefined || owner === "root" || candidates.length === 0) continue;
    const tally = getOrCreate(votes, owner, () => ({ clues: 0, bySymbol: new Map() }));
    tally.clues++;
    for (const candidate of candidates) {
      const vote = getOrCreate(tally.bySymbol, candidate, () => ({ weight: 0, clues: 0 }));
      vote.weight += 1 / candidates.length;
      vote.clues++;
    }
  }
  const symbols = new Map<MovieTimeline, FlaTimeline>();
  for (const [owner, { clues: count, bySymbol }] of votes) {
    const [first, second] = [...bySymbol].sort((a, b) => b[1].weight - a[1].weight);
    if (first[1].weight > (second?.[1].weight ?? 0) && first[1].clues * 2 > count) symbols.set(owner, first[0]);
  }
  return symbols;
}
