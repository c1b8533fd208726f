/** How much of each input each speaker plays, in percent. */
export interface SoundTransform {
  /** The left input in the left speaker. */
  ll: number;
  /** The right input in the left speaker. */
  lr: number;
  /** The right input in the right speaker. */
  rr: number;
  /** The left input in the right speaker. */
  rl: number;
}

export interface Levels extends SoundTransform {
  volume: number;
}

/** Levels as factors, where 1 leaves a sound as it is. */
export type Mix = Levels;

/** A node of the display list, as far as sound cares. */
export interface SoundOwner {
  readonly parent: SoundOwner | undefined;
}

/** Anything that is heard. `owner` is the clip whose levels apply, with those of its ancestors. */
export interface Output {
  owner: SoundOwner | undefined;
  setMix(mix: Mix): void;
}

const fullLevels: Levels = { volume: 100, ll: 100, lr: 0, rr: 100, rl: 0 };
const clipLevels = /* @__PURE__ */ new WeakMap<SoundOwner, Levels>();
let playerLevels = fullLevels;

export const outputs = /* @__PURE__ */ new Set<Output>();

/** Of a clip, or with no clip of the whole player. */
export function levelsOf(node: SoundOwner | undefined): Levels {
  return node ? (clipLevels.get(node) ?? fullLevels) : playerLevels;
}

export function changeLevels(node: SoundOwner | undefined, changes: Partial<Levels>): void {
  const levels = { ...levelsOf(node), ...changes };
  if (node) clipLevels.set(node, levels);
  else playerLevels = levels;
  for (const output of outputs) output.setMix(mixOf(output.owner));
}

export function mixOf(node: SoundOwner | undefined): Mix {
  const own = factors(levelsOf(node));
  if (!node) return own;
  const outer = mixOf(node.parent);
  return {
    volume: outer.volume * own.volume,
    ll: outer.ll * own.ll + outer.lr * own.rl,
    lr: outer.ll * own.lr + outer.lr * own.rr,
    rl: outer.rl * own.ll + outer.rr * own.rl,
    rr: outer.rl * own.lr + outer.rr * own.rr,
  };
}

/** Flash keeps NaN and what overflows as the lowest integer. */
export const notALevel = -0x80000000;

function factors({ volume, ll, lr, rr, rl }: Levels): Mix {
  const factor = (percent: number): number => (Math.abs(percent) >= 2 ** 30 ? 0 : percent / 100);
  return { volume: factor(volume), ll: factor(ll), lr: factor(lr), rr: factor(rr), rl: factor(rl) };
}
