// Makes a thread of Node.js look like a Web Worker from the inside.
const { parentPort } = require("node:worker_threads");

Object.defineProperty(globalThis, "navigator", { value: { hardwareConcurrency: require("node:os").availableParallelism() } });
Object.assign(globalThis, {
  Worker: require("./thread.cjs"),
  onmessage: null,
  postMessage: (message, transfer) => parentPort.postMessage(message, transfer),
  reportError: (error) => setTimeout(() => { throw error; }),
});
parentPort.on("message", (data) => globalThis.onmessage({ data }));
