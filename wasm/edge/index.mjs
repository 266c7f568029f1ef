// The Worker's entry. Each request gets an instance of the Go program, and all share the isolate's memory.
// So an instance starts only when its request has arrived, and its answer is taken off it at once:
// a slow client then holds a body or an answer, but never an instance.
import program from "./worker.mjs";

/** One more than the limit in server.Edge, so that the program refuses what is cut off here. */
const mostBytes = MOST_BYTES + 1;

/** @param {ReadableStream<Uint8Array>} stream */
async function readBody(stream) {
  const chunks = [];
  let bytes = 0;
  for await (const chunk of stream) {
    chunks.push(chunk);
    bytes += chunk.length;
    if (bytes >= mostBytes) break;
  }
  return new Blob(chunks).slice(0, mostBytes);
}

export default {
  /** @param {Request} request */
  async fetch(request, env, context) {
    const arrived = request.body ? new Request(request, { body: await readBody(request.body) }) : request;
    const response = await program.fetch(arrived, env, context);
    return new Response(response.body && (await response.arrayBuffer()), response);
  },
};
