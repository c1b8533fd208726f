/** Fetches the records that a gateway held back from a large RecordSet. */
import { hostConsole } from "../../language/host.js";
import type { NetConnection } from "../../api/net/net-connection.js";
import { recordsOf, toRecord, updateViews, type RemoteRecords } from "./records.js";
import { hearsFailures, type RemotingStatus } from "../../api/net/remoting-status.js";

interface Paged {
  items: unknown[];
}

export function attachPager(set: Paged, connection: NetConnection): void {
  const { remote } = recordsOf(set);
  if (!remote) return;
  remote.fetch = (first, count) => {
    const responder = {
      [hearsFailures]: true,
      onResult(page: { Page?: unknown[][] } | undefined): void {
        store(set, remote, first, Array.isArray(page?.Page) ? page.Page.slice(0, count) : []);
        if (remote.missing > 0 || !recordsOf(set).remote) return;
        recordsOf(set).remote = undefined;
        connection.call(`${remote.serviceName}.release`, null, remote.id);
        updateViews(set, { event: "allRows" });
      },
      onStatus(status: RemotingStatus): void {
        // The next read of these records asks again.
        for (let index = first; index < first + count; index++) remote.requested.delete(index);
        hostConsole().reportError(new Error(`A RecordSet could not fetch its records: ${status?.description}`));
      },
    };
    connection.call(`${remote.serviceName}.getRecords`, responder, remote.id, first + 1, count);
    updateViews(set, { event: "fetchRows", firstRow: first, lastRow: first + count - 1 });
  };
}

function store(set: Paged, remote: RemoteRecords, first: number, rows: unknown[][]): void {
  if (rows.length === 0 || recordsOf(set).remote !== remote) return;
  rows.forEach((row, offset) => (set.items[first + offset] = toRecord(set, row)));
  remote.missing -= rows.length;
  updateViews(set, { event: "updateRows", firstRow: first, lastRow: first + rows.length - 1 });
}

/** Asks for the page of a record and for those to be read ahead, less what has been asked for already. */
export function requestAround(set: Paged, index: number): void {
  const { remote } = recordsOf(set);
  if (!remote?.fetch) return;
  const { pageSize, pagesAhead, requested } = remote;
  const isWanted = (row: number): boolean => row < set.items.length && !(row in set.items) && !requested.has(row);
  const start = index - (index % pageSize);
  const end = Math.min(start + pageSize * (pagesAhead + 1), set.items.length);
  for (let first = start; first < end; first++) {
    let count = 0;
    while (isWanted(first + count) && (count === 0 || (first + count) % pageSize !== 0)) requested.add(first + count++);
    if (count > 0) remote.fetch(first, count);
  }
}
