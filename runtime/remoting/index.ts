export { remotingOptions } from "./channel.js";
export type { RemotingStatus, Responder } from "./status.js";
