// A thread of Node.js, with as much of a Web Worker's interface as Clique Lab uses.
const { Worker } = require("node:worker_threads");

module.exports = class {
  #thread;

  /** @param {string} file */
  constructor(file) {
    const fail = (/** @type {string} */ message) => this.onerror?.({ message, preventDefault() {} });
    // The script's own flags, such as --input-type, are not for its threads.
    this.#thread = new Worker(file, { execArgv: [] });
    this.#thread.on("message", (data) => this.onmessage?.({ data }));
    this.#thread.on("error", (error) => fail(error.message));
    this.#thread.on("exit", (status) => fail(`it ended with status ${status}`));
  }

  postMessage(message, transfer) {
    this.#thread.postMessage(message, transfer);
  }

  terminate() {
    this.onerror = null;
    this.#thread.terminate();
  }

  /** @param {boolean} needed whether the process must wait for this thread */
  keepAlive(needed) {
    this.#thread[needed ? "ref" : "unref"]();
  }
};
