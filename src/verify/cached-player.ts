import { readFileSync } from "node:fs";
import { join } from "node:path";
import { deserialize, serialize } from "node:v8";
import { deflateSync, inflateSync } from "node:zlib";
import { frameTime, type TimedInput } from "../../runtime/hosts/replay/schedule.js";
import { hashOf } from "../project/hash.js";
import { writeAtomically } from "../project/write-atomically.js";
import type { Observation, Player } from "./page-player.js";

export interface Cache {
  folder: string;
  /** Stands for all that the observations depend on, but for the input. */
  key: string;
  fps: number;
  /** False once the movie has read a file, which the key does not cover. */
  isRepeatable(): boolean;
}

const formatVersion = 1;

function read(path: string): Observation | undefined {
  try {
    return deserialize(inflateSync(readFileSync(path))) as Observation;
  } catch {
    return undefined;
  }
}

/** Answers from earlier runs for as long as the input is the same. `player` then catches up. */
export function cachedPlayer(player: Player, { folder, key, fps, isRepeatable }: Cache): Player {
  let lastFrame = 0;
  return {
    async observe(frame: number, inputs: readonly TimedInput[]) {
      const after = lastFrame;
      lastFrame = frame;
      const sent = inputs.filter(({ time }) => time <= frameTime(frame, fps));
      const path = join(folder, hashOf(JSON.stringify([formatVersion, key, after, frame, sent])));
      const known = read(path);
      if (known) return known;

      const { messages, picture } = await player.observe(frame, inputs);
      const observation = { messages: messages.filter((message) => message.frame > after), picture };
      if (isRepeatable()) {
        writeAtomically(path, deflateSync(serialize(observation), { level: 1 }));
      }
      return observation;
    },
    close: () => player.close(),
  };
}
