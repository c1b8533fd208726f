// Writes the game's sounds into sounds/.
import { writeFileSync } from "node:fs";

const rate = 22050;

/** Each sound is a tune: the seconds that a note lasts, and the pitches in hertz. */
const tunes = {
  bounce: [0.08, [330]],
  shatter: [0.05, [880, 1320]],
  reward: [0.08, [523, 659, 784, 1047]],
  miss: [0.13, [294, 233, 175]],
};

/** A plucked note, with a little of the third harmonic. */
function note(seconds, pitch) {
  const length = Math.round(seconds * rate);
  return Array.from({ length }, (_, index) => {
    const phase = (2 * Math.PI * pitch * index) / rate;
    const envelope = Math.min(index / 40, 1) * (1 - index / length) ** 2;
    return 0.3 * envelope * (Math.sin(phase) + 0.25 * Math.sin(3 * phase));
  });
}

/** As 16-bit mono PCM. */
function wav(samples) {
  const file = Buffer.alloc(44 + 2 * samples.length);
  file.write("RIFF", 0);
  file.writeUInt32LE(file.length - 8, 4);
  file.write("WAVEfmt ", 8);
  file.writeUInt32LE(16, 16); // The size of the format chunk
  file.writeUInt16LE(1, 20); // PCM
  file.writeUInt16LE(1, 22); // Channels
  file.writeUInt32LE(rate, 24);
  file.writeUInt32LE(2 * rate, 28); // Bytes a second
  file.writeUInt16LE(2, 32); // Bytes a sample
  file.writeUInt16LE(16, 34); // Bits a sample
  file.write("data", 36);
  file.writeUInt32LE(2 * samples.length, 40);
  samples.forEach((sample, index) => file.writeInt16LE(Math.round(sample * 32767), 44 + 2 * index));
  return file;
}

for (const [name, [seconds, pitches]] of Object.entries(tunes)) {
  const samples = pitches.flatMap((pitch) => note(seconds, pitch));
  writeFileSync(new URL(`../sounds/${name}.wav`, import.meta.url), wav(samples));
}
