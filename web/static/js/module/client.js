// Clique Lab as a JavaScript module: the HTTP API's jobs, run in Workers on this device.
// cliquelab.d.ts has the types, and NOTICES.txt the licences of what is included.

/** A job's refusal, with the fields of the API's error: kind, cause, and where they apply line, remedy, limit and other. */
export class CliqueLabError extends Error {
  name = "CliqueLabError";

  /** @param {{message: string, kind: string, cause: string, remedy?: string}} detail */
  constructor({ message, ...detail }) {
    super(message);
    Object.assign(this, detail);
  }
}

/**
 * @param {string} kind
 * @param {string} cause
 * @param {string} remedy
 */
const refusal = (kind, cause, remedy) => new CliqueLabError({ kind, cause, remedy, message: `${cause}. ${remedy}` });

/** @typedef {{kind: "progress" | "reply" | "error", json: string}} Answer */

/** The Worker that takes the jobs, and the calls that wait for it. */
class Backend {
  /** @type {Map<number, (answer: Answer | CliqueLabError) => void>} */
  calls = new Map();
  lastID = 0;
  started = this.start();

  async start() {
    try {
      const { module, workerURL, Worker } = await platform();
      this.worker = new Worker(workerURL);
      this.worker.onmessage = ({ data }) => this.calls.get(data.id)?.(data);
      this.worker.onerror = (event) => {
        event.preventDefault();
        this.fail(event.message ?? "its Worker could not start; a Content-Security-Policy must allow blob: in worker-src");
      };
      this.worker.postMessage({ module, workerURL });
      this.worker.keepAlive?.(this.calls.size > 0);
    } catch (error) {
      this.fail(error.message);
    }
  }

  /** @param {string} why */
  fail(why) {
    backend = undefined;
    this.worker?.terminate();
    for (const hear of this.calls.values()) hear(refusal("internal", `Clique Lab could not run: ${why}`, "The next call starts it anew."));
  }

  /**
   * @param {object} message
   * @param {(answer: Answer | CliqueLabError) => void} hear
   * @returns {() => void} ends the call, and its job if that still runs
   */
  call(message, hear) {
    const id = ++this.lastID;
    this.calls.set(id, hear);
    this.worker?.keepAlive?.(true);
    this.started.then(() => this.calls.has(id) && this.worker?.postMessage({ id, ...message }));
    return () => {
      this.calls.delete(id);
      this.worker?.postMessage({ id, stop: true });
      this.worker?.keepAlive?.(this.calls.size > 0);
    };
  }
}

/** @type {Backend | undefined} */
let backend;

/**
 * Encodes a request: the API's JSON, or just a graph file.
 * @param {object | string | Blob | ArrayBuffer | ArrayBufferView} request
 */
async function encode(request) {
  if (typeof request === "string" || request instanceof Blob || request instanceof ArrayBuffer || ArrayBuffer.isView(request)) {
    return { body: new Uint8Array(await new Blob([request]).arrayBuffer()), isJSON: false, graphText: "" };
  }
  let graphText = "";
  const text = JSON.stringify(request, function (name, value) {
    // A large text takes longer to decode from JSON than to read as a graph, so it travels beside the request.
    if (name === "text" && this === request.graph && typeof value === "string") {
      graphText = value;
      return value && "-";
    }
    // JSON would turn these into null or {}, and the job would quietly take a default.
    if ((typeof value === "number" && !Number.isFinite(value)) || value instanceof Set || value instanceof Map || value instanceof Promise) {
      throw refusal("request", `${name || "the request"} is ${value}, which JSON cannot hold`, "Give a finite number, a string or an array.");
    }
    return value;
  });
  return { body: new TextEncoder().encode(text), isJSON: true, graphText };
}

/** @param {string} job */
function jobNamed(job) {
  return async (request = {}, { signal, onProgress, query = {}, ...unknown } = {}) => {
    for (const name of Object.keys(unknown)) {
      throw refusal("request", `there is no option ${name}`, "The options are signal, onProgress and query; the job's own go in the request or in query.");
    }
    const given = Object.entries(query).filter(([, value]) => value !== undefined);
    const message = { job, ...(await encode(request)), query: String(new URLSearchParams(given)), watched: Boolean(onProgress) };
    signal?.throwIfAborted();
    let end, abort;
    try {
      return await new Promise((resolve, reject) => {
        abort = () => reject(signal.reason);
        signal?.addEventListener("abort", abort);
        end = (backend ??= new Backend()).call(message, (answer) => {
          try {
            if (answer instanceof CliqueLabError) throw answer;
            const value = JSON.parse(answer.json);
            if (answer.kind === "error") throw new CliqueLabError(value.error);
            (answer.kind === "reply" ? resolve : onProgress)(value);
          } catch (error) {
            reject(error);
          }
        });
      });
    } finally {
      signal?.removeEventListener("abort", abort);
      end?.();
    }
  };
}
