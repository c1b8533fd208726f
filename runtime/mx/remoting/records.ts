/** The state behind a RecordSet, which it shares with its pager. */
import { defineHidden, isObject } from "../../language/values.js";
import { privateState } from "../../core/private-state.js";
import { gatewayObject } from "../../api/net/gateway-object.js";
import { tell } from "../../api/net/remoting-status.js";

/** What a data provider tells its views. Rows count from 0, and the last is included. */
export interface ModelChange {
  event: "updateAll" | "addRows" | "updateRows" | "deleteRows" | "sort" | "fetchRows" | "allRows";
  firstRow?: number;
  lastRow?: number;
}

export interface Records {
  columnNames: string[];
  views: unknown[];
  nextId: number;
  /** While records are still on the gateway. */
  remote?: RemoteRecords;
}

export interface RemoteRecords {
  serviceName: string;
  id: unknown;
  /** How many records have not arrived. */
  missing: number;
  requested: Set<number>;
  /** How many records to fetch at once, and how many such pages to fetch beyond the one that is needed. */
  pageSize: number;
  pagesAhead: number;
  /** Asks the gateway for records. Absent until the set has reached a service's responder. */
  fetch?(first: number, count: number): void;
}

export const recordsOf = /* @__PURE__ */ privateState<object, Records>(() => ({
  columnNames: [],
  views: [],
  nextId: 0,
}));

export function updateViews(source: object, change: ModelChange): void {
  for (const view of recordsOf(source).views.slice()) tell(view, "modelChanged", { ...change, source });
}

/** Lists tell records apart by this id, wherever they move. */
export function identify<Item>(set: object, record: Item, id: unknown = recordsOf(set).nextId++): Item {
  if (isObject(record)) defineHidden(record, "__ID__", id);
  return record;
}

/** A gateway sends each record as an array, in the order of the columns. */
export function toRecord(set: object, row: unknown[]): object {
  const record = gatewayObject();
  recordsOf(set).columnNames.forEach((name, column) => (record[name] = row?.[column]));
  return identify(set, record);
}
