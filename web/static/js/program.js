// Downloads the WebAssembly program, and other large files.

/**
 * @param {string} url
 * @returns {Promise<Response>} the program unpacked, still streaming
 */
async function fetchProgram(url) {
  return asProgram(await fetchPacked(url, "\0a"));
}

/** @param {BodyInit} body */
function asProgram(body) {
  return new Response(body, { headers: { "Content-Type": "application/wasm" } });
}

/**
 * Fetches a file in the smallest form that host and browser allow.
 * Where the host does not compress, a packed copy is unpacked here.
 * @param {string} url
 * @param {string} start the file's first characters
 */
async function fetchPacked(url, start) {
  const probe = await fetch(url, { method: "HEAD" });
  const packing = probe.headers.has("Content-Encoding") ? undefined : bestPacking();
  const packed = packing && (await fetch(url + packing.suffix, { cache: "force-cache" }));
  return packing && packed?.ok ? unpack(packed, packing.format, start) : (await fetchAsset(url)).body;
}

/**
 * Fetches a file whose name holds its hash, so that any stored copy is right.
 * @param {string} url
 */
async function fetchAsset(url) {
  let response = await fetch(url, { cache: "force-cache" });
  if (!response.ok) response = await fetch(url, { cache: "reload" }); // a refusal can be stored too
  if (!response.ok) throw new Error(`the server answered ${response.status} for ${url}`);
  return response;
}

/** @returns {{format: string, suffix: string} | undefined} */
function bestPacking() {
  return [{ format: "brotli", suffix: ".br" }, { format: "gzip", suffix: ".gz" }].find(({ format }) => {
    try {
      return new DecompressionStream(format);
    } catch {
      return false;
    }
  });
}

/**
 * Some hosts label a packed file so that the browser has unpacked it already: look at its start.
 * @param {Response} response
 * @param {string} format
 * @param {string} start
 * @returns {Promise<ReadableStream<Uint8Array>>}
 */
async function unpack(response, format, start) {
  const [sample, body] = response.body.tee();
  const reader = sample.getReader();
  const { value } = await reader.read();
  reader.cancel().catch(() => {});
  const isPlain = [...start].every((character, i) => value?.[i] === character.charCodeAt(0));
  return isPlain ? body : body.pipeThrough(new DecompressionStream(format));
}
