import type { Calls } from "../calls.js";
import { getOrCreate } from "../../collections.js";
import type { Contents } from "../contents/contents.js";
import type { Effects } from "../effects.js";
import type { Variable } from "../model.js";
import { Presence } from "../presence.js";
import type { Typing } from "../types/typing.js";
import type { World } from "../world.js";
import { StagePresence } from "./stage-presence.js";
import { RemovedParents } from "./removed-parents.js";
import { State } from "./state.js";
import { YoungClips } from "./young-clips.js";

/** Where `break` and `continue` lead. */
export interface JumpTarget {
  label?: string;
  isLoop: boolean;
  breaks: State[];
  continues: State[];
}

/** The walk that works out which values can be missing. */
export class Flow {
  state: State = new State();
  jumpTargets: JumpTarget[] = [];
  /** What holds of the variables that a long function's state has no room for. */
  retired = new Map<Variable, Presence>();
  readonly youngClips: YoungClips;
  readonly removedParents: RemovedParents;
  private readonly stores = new Map<string, Presence>();
  private readonly clearings = new Map<string, Presence>();
  private readonly hidings = new Map<string, Presence>();

  constructor(
    readonly world: World,
    readonly typing: Typing,
    readonly calls: Calls,
    readonly effects: Effects,
    readonly contents: Contents,
  ) {
    this.youngClips = new YoungClips(world, typing, calls);
    this.removedParents = new RemovedParents(world, typing);
  }

  private staged?: StagePresence;

  /** Made on first use, once types and effects are known. */
  get stage(): StagePresence {
    return (this.staged ??= new StagePresence(this));
  }

  /** Of everything that is assigned to a member of this name, on any object, after its first value. */
  stored(name: string): Presence {
    return getOrCreate(this.stores, name, () => new Presence());
  }

  /** Rises if any code, on any object, can leave a member of this name missing after it has held a value. */
  cleared(name: string): Presence {
    return getOrCreate(this.clearings, name, () => Presence.ofClearing().admit(this.stored(name)));
  }

  /** Of the variables of this name, first values included, which hide a child that has it. */
  hiding(name: string): Presence {
    return getOrCreate(this.hidings, name, () => new Presence());
  }
}
