export { remotingOptions } from "./channel.js";
export { DataGlue, RemotingDataGlue } from "./data-glue.js";
export { GatewayConnection, type NetServiceProxy } from "./gateway-connection.js";
export { NetDebug, RemotingNetDebug } from "./net-debug.js";
export { NetServices, RemotingNetServices } from "./net-services.js";
export { RecordSet, RemotingRecordSet } from "./record-set.js";
export { Fault, FaultEvent, RelayResponder, ResultEvent } from "./rpc.js";
export { PendingCall, Service } from "./service.js";
export type { RemotingStatus, Responder } from "./status.js";
