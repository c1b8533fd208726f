export const SAMPLE_RATE = 22050;

/** The sound of one note, `time` seconds after it is struck. */
type Voice = (time: number, hertz: number) => number;

const sine = (cycles: number): number => Math.sin(2 * Math.PI * cycles);
const harmonics = (cycles: number, numbers: number[]): number =>
  numbers.reduce((sum, number) => sum + sine(cycles * number) / number, 0);

const bell: Voice = (t, hz) => sine(t * hz + 0.2 * sine(t * hz * 3) * Math.exp(-6 * t)) * Math.exp(-3 * t);
const piano: Voice = (t, hz) => sine(t * hz + 0.25 * sine(t * hz) * Math.exp(-4 * t)) * Math.exp(-4 * t);
const pluck: Voice = (t, hz) => harmonics(t * hz, [1, 2, 3, 4]) * Math.exp(-9 * t);
const chip: Voice = (t, hz) => harmonics(t * hz, [1, 3, 5]) * Math.exp(-11 * t);
const pad: Voice = (t, hz) => (sine(t * hz * 0.997) + sine(t * hz * 1.003)) * Math.min(1, t * 3) * 0.5;
const kick: Voice = (t) => sine(50 * t + 3 * (1 - Math.exp(-30 * t))) * Math.exp(-12 * t);
const tick: Voice = (t) => sine(t * 3100 + 3 * sine(t * 1370)) * Math.exp(-70 * t);

interface Tune {
  bars: number;
  /** A MIDI note number. */
  key: number;
  /** The root of each bar's chord, as a degree of the major scale from 0. */
  chords: number[];
  voice: Voice;
  /** One bar in eighths: a digit is that many scale steps above the chord's root. */
  melody: string;
  bass: string;
  /** One bar in eighths: `k` is a kick and `t` a tick. */
  drums: string;
}

// prettier-ignore
const TUNES: Record<string, Tune> = {
  "neon-harbour":    { bars: 8, key: 60, chords: [5, 3, 0, 4], voice: pluck, melody: "04740479", bass: "00000000", drums: "ktktktkt" },
  "dune-radio":      { bars: 4, key: 58, chords: [1, 1, 2, 1], voice: pluck, melody: ".4.4.4.7", bass: "0.04.20.", drums: "t.t.k.tt" },
  "low-tide":        { bars: 4, key: 62, chords: [0, 3, 5, 3], voice: bell,  melody: "4..7..8.", bass: "0.......", drums: "........" },
  "pixel-orchard":   { bars: 8, key: 67, chords: [0, 4, 5, 3], voice: chip,  melody: "02474242", bass: "07070707", drums: "k.t.kkt." },
  "last-tram-home":  { bars: 6, key: 65, chords: [1, 4, 0],    voice: piano, melody: "6.42.68.", bass: "0.2.4.2.", drums: "k.tt..tt" },
  "signal-fires":    { bars: 8, key: 57, chords: [5, 5, 3, 4], voice: piano, melody: "7..7..9.", bass: ".0.0.0.0", drums: "ktktktkt" },
  "glass-mountains": { bars: 4, key: 64, chords: [3, 5, 0, 4], voice: bell,  melody: "0.4.8.64", bass: "0...4...", drums: "........" },
  "moth-and-moon":   { bars: 4, key: 67, chords: [0, 5, 3, 0], voice: bell,  melody: "7.424.2.", bass: "0...4...", drums: "........" },
};

function pitch(key: number, degree: number): number {
  const note = key + 12 * Math.floor(degree / 7) + [0, 2, 4, 5, 7, 9, 11][degree % 7];
  return 440 * 2 ** ((note - 69) / 12);
}

/** Mono samples. */
export function synthesize(id: string, seconds: number): Float32Array {
  const { bars, key, chords, voice, melody, bass, drums } = TUNES[id];
  const samples = new Float32Array(seconds * SAMPLE_RATE);
  const eighth = seconds / bars / 8;

  function play(sound: Voice, step: number, steps: number, hertz: number, level: number): void {
    const first = Math.round(step * eighth * SAMPLE_RATE);
    const count = Math.min(Math.round(steps * eighth * SAMPLE_RATE), samples.length - first);
    for (let i = 0; i < count; i++) {
      const withoutClicks = Math.min(1, i / 60, (count - i) / 1500);
      samples[first + i] += sound(i / SAMPLE_RATE, hertz) * level * withoutClicks;
    }
  }

  for (let step = 0; step < bars * 8; step++) {
    const root = chords[Math.floor(step / 8) % chords.length];
    const beat = step % 8;
    if (beat === 0) for (const above of [0, 2, 4]) play(pad, step, 8, pitch(key - 12, root + above), 0.07);
    if (melody[beat] !== ".") play(voice, step, 4, pitch(key, root + Number(melody[beat])), 0.15);
    if (bass[beat] !== ".") play(piano, step, 2, pitch(key - 24, root + Number(bass[beat])), 0.2);
    if (drums[beat] === "k") play(kick, step, 1, 0, 0.3);
    if (drums[beat] === "t") play(tick, step, 1, 0, 0.06);
  }
  return samples;
}
