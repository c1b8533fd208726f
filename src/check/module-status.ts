import type { AnyCount } from "./any-share.js";

export interface ModuleStatus extends AnyCount {
  /** Below the output folder. */
  path: string;
  /** The `.as` file. */
  source?: string;
  /** A person has taken the module over. */
  ported: boolean;
  /** Its source has been deleted, and it stands in for it. */
  finished: boolean;
}
