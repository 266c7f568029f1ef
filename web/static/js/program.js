// Downloads the WebAssembly program, and other large files.

/**
 * Compiles a download. A damaged one can be stored like any other, so a second attempt passes the browser's copy by.
 * @param {(cache: RequestCache) => Promise<Response>} download
 */
async function compileDownload(download) {
  const attempt = async (/** @type {RequestCache} */ cache) => WebAssembly.compileStreaming(await download(cache));
  return attempt("force-cache").catch(() => attempt("reload"));
}

/**
 * @param {string} url
 * @param {RequestCache} [cache]
 * @returns {Promise<Response>} the program unpacked, still streaming
 */
async function fetchProgram(url, cache) {
  return asProgram(await fetchPacked(url, "\0a", cache));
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
 * @param {RequestCache} [cache]
 */
async function fetchPacked(url, start, cache = "force-cache") {
  const probe = await fetch(url, { method: "HEAD" });
  const packing = probe.headers.has("Content-Encoding") ? undefined : bestPacking();
  const packed = packing && (await fetch(url + packing.suffix, { cache }));
  return packing && packed?.ok ? unpack(packed, packing.format, start) : (await fetchAsset(url, cache)).body;
}

/**
 * Fetches a file whose name holds its hash, so that any stored copy is right.
 * @param {string} url
 * @param {RequestCache} [cache]
 */
async function fetchAsset(url, cache = "force-cache") {
  let response = await fetch(url, { cache });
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
