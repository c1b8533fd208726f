/** Enough turns of the event loop for Ruffle to read a response that is all there. */
const TURNS_TO_READ = 12;

function nextTurn(): Promise<unknown> {
  return new Promise((resolve) => setTimeout(resolve));
}

/** From now on no request is answered until the returned function is called, which answers them in their order. */
export function holdLoads(): () => Promise<void> {
  const realFetch = fetch.bind(window);
  const held: (() => Promise<void>)[] = [];

  window.fetch = (...request) =>
    new Promise((resolve, reject) => {
      held.push(async () => {
        try {
          const response = await realFetch(...request);
          await response.clone().arrayBuffer();
          resolve(response);
        } catch (error) {
          reject(error);
        }
      });
    });

  return async () => {
    // Ruffle starts a load in a microtask after the script that asked for it.
    for (let turn = 0; turn < TURNS_TO_READ; turn++) await undefined;
    for (const answer of held.splice(0)) {
      await answer();
      for (let turn = 0; turn < TURNS_TO_READ; turn++) await nextTurn();
    }
  };
}
