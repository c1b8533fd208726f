import { relative } from "node:path";
import { watch } from "chokidar";

const notOnThePage = /^(\.|(node_modules|dist|runtime|as2ts\.manifest\.json)([/\\]|$))/;
/** A conversion writes its files over some time, and the page should load them once. */
const quietTime = 100;

/** Calls back after anything that the page shows has changed, be it by a conversion or by hand. */
export function watchOutput(
  out: string,
  onChange: () => void,
  onError: (error: unknown) => void,
): { close(): Promise<void> } {
  let timer: NodeJS.Timeout | undefined;
  const ignored = (path: string): boolean => notOnThePage.test(relative(out, path));
  return watch(out, { ignoreInitial: true, ignored })
    .on("error", onError)
    .on("all", () => {
      clearTimeout(timer);
      timer = setTimeout(onChange, quietTime);
    });
}
