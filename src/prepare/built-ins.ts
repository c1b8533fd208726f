/** Whether the runtime stands in for an include file that came with Flash. */
export function isStockInclude(fileName: string): boolean {
  return /^(?:NetServices|NetDebug|DataGlue|RecordSet)\.as$/i.test(fileName);
}
