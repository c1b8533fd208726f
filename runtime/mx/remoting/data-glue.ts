import { toText } from "../../language/convert.js";
import { callFunction, invoke } from "../../language/invoke.js";
import { getMember, setMember } from "../../language/members.js";
import type { ModelChange } from "./records.js";
import { tell } from "../../api/net/remoting-status.js";

/** Shows a list the records of another provider as items with a label and data. Changes pass through to it. */
class FormattedProvider {
  private views: unknown[] = [];

  constructor(
    private readonly source: any,
    private readonly format: (record: any) => unknown,
  ) {
    invoke(source, "addView", { modelChanged: (change: ModelChange) => this.relay(change) });
  }

  get length(): number {
    return this.getLength();
  }

  getLength(): number {
    return invoke(this.source, "getLength") ?? this.source?.length ?? 0;
  }

  getItemAt(index: number): unknown {
    const record = Array.isArray(this.source) ? this.source[index] : invoke(this.source, "getItemAt", index);
    return record == null || record === "in progress" ? record : this.format(record);
  }

  getItemID(index: number): unknown {
    return invoke(this.source, "getItemID", index) ?? index;
  }

  addItem(record: unknown): void {
    invoke(this.source, "addItem", record);
  }

  addItemAt(index: number, record: unknown): void {
    invoke(this.source, "addItemAt", index, record);
  }

  replaceItemAt(index: number, record: unknown): void {
    invoke(this.source, "replaceItemAt", index, record);
  }

  removeItemAt(index: number): unknown {
    return invoke(this.source, "removeItemAt", index);
  }

  removeAll(): void {
    invoke(this.source, "removeAll");
  }

  sortItemsBy(fieldName: string, order?: string): void {
    invoke(this.source, "sortItemsBy", fieldName, order);
  }

  addView(view: unknown): void {
    this.removeView(view);
    this.views.push(view);
    tell(view, "modelChanged", { event: "updateAll", source: this });
  }

  removeView(view: unknown): void {
    this.views = this.views.filter((other) => other !== view);
  }

  private relay(change: ModelChange): void {
    for (const view of this.views.slice()) tell(view, "modelChanged", { ...change, source: this });
  }
}

function bind(consumer: unknown, provider: FormattedProvider): void {
  if (!tell(consumer, "setDataProvider", provider)) setMember(consumer, "dataProvider", provider);
}

function fillIn(template: string, record: unknown): string {
  return toText(template).replace(/#([^#]*)#/g, (_, field: string) => toText(getMember(record, field) ?? ""));
}

/**
 * Shows the records of a RecordSet in a list or combo box, and keeps the two in step.
 * @flash DataGlue
 * @include DataGlue.as
 */
export class DataGlue {
  /** In the templates `#field#` stands for a field of the record. With no data template, the data is the record. */
  static bindFormatStrings(consumer: any, provider: any, labelTemplate: string, dataTemplate?: string): void {
    const format = (record: unknown): object => ({
      label: fillIn(labelTemplate, record),
      data: dataTemplate == null ? record : fillIn(dataTemplate, record),
    });
    bind(consumer, new FormattedProvider(provider, format));
  }

  /** The function takes a record and returns an object with `label` and `data`. */
  static bindFormatFunction(consumer: any, provider: any, format: (record: any) => any): void {
    bind(consumer, new FormattedProvider(provider, (record) => callFunction(format, record)));
  }
}

/**
 * DataGlue under its ActionScript 2 name.
 * @flash mx.remoting.DataGlue
 */
export class RemotingDataGlue extends DataGlue {}
