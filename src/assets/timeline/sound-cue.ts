import type { SoundCue } from "../../../runtime/core/library/model.js";
import type { MovieStream } from "../swf/stream.js";
import { defined, rounded } from "../values.js";

/** Positions count samples at 44.1 kHz, whatever the sound's own rate. */
const SAMPLES_PER_MILLISECOND = 44.1;
const FULL_VOLUME = 32768;

const Flag = { inPoint: 0x01, outPoint: 0x02, loops: 0x04, envelope: 0x08, noMultiple: 0x10, stop: 0x20 };

/** SOUNDINFO. */
export function readSoundCue(stream: MovieStream, sound: number): SoundCue {
  const flags = stream.readUint8();
  const readTime = (): number => Math.round((100 * stream.readUint32LE()) / SAMPLES_PER_MILLISECOND) / 100;
  const readVolume = (): number => rounded(stream.readUint16LE() / FULL_VOLUME);
  const inPoint = flags & Flag.inPoint ? readTime() : undefined;
  const outPoint = flags & Flag.outPoint ? readTime() : undefined;
  const loops = flags & Flag.loops ? stream.readUint16LE() : 1;
  const envelope =
    flags & Flag.envelope
      ? Array.from({ length: stream.readUint8() }, () => ({
          time: readTime(),
          left: readVolume(),
          right: readVolume(),
        }))
      : undefined;
  const sync = flags & Flag.stop ? "stop" : flags & Flag.noMultiple ? "start" : undefined;
  return defined<SoundCue>({ sound, sync, loops: loops > 1 ? loops : undefined, inPoint, outPoint, envelope });
}
