import { plainMapping, type AmfMapping } from "./amf/format.js";

/** Maps AMF's objects to the player's. */
export const flashObjects: AmfMapping = plainMapping;
