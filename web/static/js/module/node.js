
import { readFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import Worker from "./thread.cjs";

async function platform() {
  const module = await WebAssembly.compile(await readFile(new URL("./cliquelab.wasm", import.meta.url)));
  return { module, Worker, workerURL: fileURLToPath(new URL("./worker.cjs", import.meta.url)) };
}
