// Starts the program in a Web Worker, from the module that its owner has compiled.

/**
 * A Worker that the browser kills sends no event, but this Web Lock is released. The program must not start before it
 * is granted: Chromium crashes a tab that is left while a busy Worker waits for a lock.
 * @type {Promise<void>}
 */
const lifeLock = new Promise((settle) => {
  if (!globalThis.navigator?.locks) return settle();
  const name = `cliquelab-worker-${crypto.randomUUID()}`;
  navigator.locks.request(name, () => {
    postMessage({ kind: "locked", parts: [new TextEncoder().encode(name)] });
    settle();
    return new Promise(() => {});
  }).catch(() => settle()); // a sandboxed frame has no locks
});

/** @param {MessageEvent<{module: WebAssembly.Module, workerURL?: string}>} event with workerURL, it runs a pool of its own */
onmessage = async ({ data }) => {
  /** @type {MessageEvent[]} */
  const early = [];
  onmessage = (event) => early.push(event);
  if (data.workerURL) {
    /** @type {Host} */
    globalThis.cliquelab = {
      module: data.module,
      startWorker(module, onmessage, onerror) {
        const worker = Object.assign(new Worker(data.workerURL), { onmessage, onerror, onmessageerror: onerror });
        worker.postMessage({ module });
        return worker;
      },
    };
  }
  try {
    const go = new Go();
    const [instance] = await Promise.all([WebAssembly.instantiate(data.module, go.importObject), lifeLock]);
    const ended = go.run(instance);
    for (const event of early.splice(0)) onmessage(event); // the program has set its own by now
    await ended;
    throw new Error("the solver's program ended unexpectedly");
  } catch (error) {
    // A rejected promise would not reach the owner; this is an error event on its Worker.
    reportError(error);
  }
};
