// Starts the program in a Web Worker, from the module that its owner has compiled.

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
    const ended = go.run(await WebAssembly.instantiate(data.module, go.importObject));
    for (const event of early.splice(0)) onmessage(event); // the program has set its own by now
    await ended;
    throw new Error("the solver's program ended unexpectedly");
  } catch (error) {
    // A rejected promise would not reach the owner; this is an error event on its Worker.
    reportError(error);
  }
};
