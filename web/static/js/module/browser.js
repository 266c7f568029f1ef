
/** @type {string | undefined} */
let blobURL;

/** A page may start a Worker only from its own origin, or from a blob, so the Worker's script is in this file. */
async function platform() {
  const module = await compile(new URL(PROGRAM_PATH, import.meta.url).href);
  blobURL ??= URL.createObjectURL(new Blob([WORKER_SCRIPT], { type: "text/javascript" }));
  return { module, Worker, workerURL: blobURL };
}
