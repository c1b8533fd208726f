import { int, toText } from "../../language/convert.js";
import { FlashObject } from "../../language/flash-object.js";
import { getMember, setMember } from "../../language/members.js";
import { greaterThan, lessThan } from "../../language/operators.js";
import { trace } from "../../language/trace.js";
import { requestAround } from "./paging.js";
import { identify, recordsOf, toRecord, updateViews } from "./records.js";
import { tell } from "../../api/net/remoting-status.js";

const DEFAULT_PAGE_SIZE = 25;

/** The members with which a RecordSet arrives from a gateway. */
interface ServerInfo {
  columnNames?: string[];
  initialData?: unknown[][];
  totalCount?: number;
  serviceName: string;
  id?: unknown;
}

function adopt(set: RecordSet, { columnNames, initialData, totalCount, serviceName, id }: ServerInfo): void {
  const records = recordsOf(set);
  records.columnNames = Array.isArray(columnNames) ? columnNames : [];
  set.items = Array.isArray(initialData) ? initialData.map((row) => toRecord(set, row)) : [];
  const missing = int(totalCount) - set.items.length;
  if (missing <= 0 || id == null) return;
  set.items.length += missing;
  records.remote = { serviceName, id, missing, requested: new Set(), pageSize: 1, pagesAhead: 0 };
}

function isComplete(set: RecordSet, action: string): boolean {
  if (!set.isLocal()) trace(`RecordSet: ${action} must wait until every record has arrived.`);
  return set.isLocal();
}

function hasRow(set: RecordSet, index: number): boolean {
  return index >= 0 && index < set.items.length;
}

/**
 * A list of records with the same columns: the result of a query, and a data provider for list components.
 * @flash RecordSet
 * @include RecordSet.as
 * @include RsDataProviderClass.as
 */
export class RecordSet extends FlashObject {
  [key: string]: any;

  /** The records. Changing this array directly tells no view. */
  declare items: any[];

  /** Takes the names of the columns, as an array or separated by commas. */
  constructor(columnNames?: string[] | string) {
    super();
    this.items = [];
    const names = typeof columnNames === "string" ? columnNames.split(",").map((name) => name.trim()) : columnNames;
    recordsOf(this).columnNames = names ?? [];
    // Gateways differ in how they spell it.
    const infoName = ["serverInfo", "serverinfo"].find((name) => this[name] != null);
    if (infoName === undefined) return;
    adopt(this, this[infoName]);
    delete this[infoName];
  }

  /** How many records there are, with those still on the gateway. */
  get length(): number {
    return this.getLength();
  }
  set length(_ignored: number) {}

  /** The names of the columns. */
  get columnNames(): string[] {
    return this.getColumnNames();
  }
  set columnNames(_ignored: string[]) {}

  /** How many records there are, with those still on the gateway. */
  getLength(): number {
    return this.items.length;
  }

  /** The names of the columns. */
  getColumnNames(): string[] {
    return recordsOf(this).columnNames;
  }

  /** A record; the text "in progress" while it is being fetched; null outside the set. */
  getItemAt(index: number): any {
    if (!hasRow(this, index)) return null;
    requestAround(this, int(index));
    return this.isLocal() || index in this.items ? this.items[index] : "in progress";
  }

  /** A number that stays with the record wherever it moves. */
  getItemID(index: number): number | undefined {
    return this.items[index]?.__ID__;
  }

  /** Adds a record at the end. */
  addItem(record: any): void {
    this.addItemAt(this.items.length, record);
  }

  /** Inserts a record. A negative index does nothing. */
  addItemAt(index: number, record: any): void {
    if (!isComplete(this, "addItemAt") || !(index >= 0)) return;
    const row = int(index);
    this.items.length = Math.max(this.items.length, row);
    this.items.splice(row, 0, identify(this, record));
    updateViews(this, { event: "addRows", firstRow: row, lastRow: row });
  }

  /** Puts a record in the place of another, whose id it takes. */
  replaceItemAt(index: number, record: any): void {
    if (!isComplete(this, "replaceItemAt") || !hasRow(this, index)) return;
    this.items[index] = identify(this, record, this.getItemID(index));
    updateViews(this, { event: "updateRows", firstRow: index, lastRow: index });
  }

  /** Changes one field of a record. */
  setField(index: number, fieldName: string, value: any): void {
    if (!isComplete(this, "setField") || !hasRow(this, index)) return;
    setMember(this.items[index], fieldName, value);
    updateViews(this, { event: "updateRows", firstRow: index, lastRow: index });
  }

  /** Removes a record and returns it. */
  removeItemAt(index: number): any {
    if (!isComplete(this, "removeItemAt") || !hasRow(this, index)) return undefined;
    const [record] = this.items.splice(index, 1);
    updateViews(this, { event: "deleteRows", firstRow: index, lastRow: index });
    return record;
  }

  /** Removes every record, also those still on the gateway. */
  removeAll(): void {
    const lastRow = this.items.length - 1;
    this.items = [];
    recordsOf(this).remote = undefined;
    if (lastRow >= 0) updateViews(this, { event: "deleteRows", firstRow: 0, lastRow });
  }

  /** A new set of the records for which the function returns true. */
  filter(accept: (record: any, context: any) => any, context?: any): RecordSet | undefined {
    if (!isComplete(this, "filter")) return undefined;
    const result = new RemotingRecordSet(this.getColumnNames());
    result.items = this.items.filter((record) => accept(record, context));
    recordsOf(result).nextId = recordsOf(this).nextId;
    return result;
  }

  /** Sorts by a function that is positive where its first record belongs after its second. */
  sort(compare: (a: any, b: any) => any): void {
    if (!isComplete(this, "sort")) return;
    // Scripts often answer with a boolean, which never says "before".
    this.items.sort((a, b) => Number(compare(a, b)) || -Number(compare(b, a)) || 0);
    updateViews(this, { event: "sort" });
  }

  /** Sorts by one field: descending for the order "DESC", else ascending. */
  sortItemsBy(fieldName: string, order?: string): void {
    const isAfter = toText(order).toUpperCase() === "DESC" ? lessThan : greaterThan;
    this.sort((a, b) => isAfter(getMember(a, fieldName), getMember(b, fieldName)));
  }

  /** Calls the view's `modelChanged` now and after every change. */
  addView(view: any): void {
    this.removeView(view);
    recordsOf(this).views.push(view);
    tell(view, "modelChanged", { event: "updateAll", source: this });
  }

  /** Stops telling a view of changes. */
  removeView(view: any): void {
    const records = recordsOf(this);
    records.views = records.views.filter((other) => other !== view);
  }

  /** Whether the set no longer depends on the gateway. Until then it cannot be changed. */
  isLocal(): boolean {
    return recordsOf(this).remote === undefined;
  }

  /** Whether every record has arrived. */
  isFullyPopulated(): boolean {
    return this.isLocal();
  }

  /** How many records have arrived. */
  getNumberAvailable(): number {
    return this.items.length - (recordsOf(this).remote?.missing ?? 0);
  }

  /** How to fetch the other records: "ondemand" one by one as they are read, "page" by pages, "fetchall" now. */
  setDeliveryMode(mode: string, pageSize?: number, pagesAhead?: number): void {
    const { remote } = recordsOf(this);
    if (!remote) return;
    const kind = toText(mode).toLowerCase();
    remote.pageSize = kind === "ondemand" ? 1 : Math.max(int(pageSize ?? DEFAULT_PAGE_SIZE), 1);
    remote.pagesAhead = kind === "fetchall" ? Infinity : kind === "page" ? Math.max(int(pagesAhead), 0) : 0;
    if (kind === "fetchall") requestAround(this, 0);
  }
}

/**
 * RecordSet under its ActionScript 2 name. A gateway's sets are of this class, so that a cast to either name holds.
 * @flash mx.remoting.RecordSet
 */
export class RemotingRecordSet extends RecordSet {}
