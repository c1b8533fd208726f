export type ChangeDetector = (inputs: unknown, action: () => void) => void;

/** Runs an action only when its inputs differ from the last ones, so that a still component causes no redrawing. */
export function changeDetector(): ChangeDetector {
  let last: string | undefined;
  return (inputs, action) => {
    const key = JSON.stringify(inputs);
    if (key === last) return;
    last = key;
    action();
  };
}
