/** The table of what `#flash/as3` exports, which the build reads from the runtime's source. */

/**
 * A member is one line: `[static] [const] name:Type` or `[static] name(Type,Optional=,...):Type`. It starts
 * with `hidden` if only the output may use it. A class's constructor
 * has the name `new`.
 */
export interface ApiClass {
  name: string;
  base?: string;
  interfaces?: string[];
  isInterface?: boolean;
  isDynamic?: boolean;
  members: string[];
}

export interface ApiPackage {
  classes: ApiClass[];
  /** Its functions and constants, written as members are. */
  members: string[];
}

/** By the name of the package, which is empty for the top level. */
export type Api = Record<string, ApiPackage>;

export const API_FILE = "dist/as3-api.json";
