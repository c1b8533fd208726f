import type { SoundInfo } from "swf-types/sound/sound-info";
import type { SoundCue } from "../../../runtime/core/library/model.js";
import { defined, rounded } from "../values.js";

/** Positions count samples at 44.1 kHz, whatever the sound's own rate. */
const SAMPLES_PER_MILLISECOND = 44.1;
const FULL_VOLUME = 32768;

export function toSoundCue({ soundId, soundInfo }: { soundId: number; soundInfo: SoundInfo }): SoundCue {
  const { syncStop, syncNoMultiple, loopCount = 1, inPoint, outPoint, envelopeRecords } = soundInfo;
  const time = (position: number): number => Math.round((100 * position) / SAMPLES_PER_MILLISECOND) / 100;
  return defined<SoundCue>({
    sound: soundId,
    sync: syncStop ? "stop" : syncNoMultiple ? "start" : undefined,
    loops: loopCount > 1 ? loopCount : undefined,
    inPoint: inPoint && time(inPoint),
    outPoint: outPoint && time(outPoint),
    envelope: envelopeRecords?.map(({ pos44, leftLevel, rightLevel }) => ({
      time: time(pos44),
      left: rounded(leftLevel / FULL_VOLUME),
      right: rounded(rightLevel / FULL_VOLUME),
    })),
  });
}
