import { ARRAY, BOOLEAN, STRING, type Type } from "./type.js";

/** Methods that differ from JavaScript's or that it lacks, with their results. The runtime has a function for each. */
export const RUNTIME_METHODS: ReadonlyMap<string, Type> = new Map(
  Object.entries({
    sort: ARRAY,
    sortOn: ARRAY,
    splice: ARRAY,
    split: ARRAY,
    join: STRING,
    substr: STRING,
    toString: STRING,
    watch: BOOLEAN,
    unwatch: BOOLEAN,
    addProperty: BOOLEAN,
    isPropertyEnumerable: BOOLEAN,
  }),
);
