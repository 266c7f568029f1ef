// Undoes the filter of tools/internal/delta, which explains it. A program without the filter's mark passes unchanged.

/**
 * @param {ReadableStream<Uint8Array>} filtered
 * @returns {ReadableStream<Uint8Array>}
 */
function unfiltered(filtered) {
  const parts = restoreProgram();
  let wanted = parts.next();
  let pending = new Uint8Array(0);
  return filtered.pipeThrough(new TransformStream({
    transform(chunk, output) {
      if (wanted.done) return output.enqueue(chunk);
      const bytes = new Uint8Array(pending.length + chunk.length);
      bytes.set(pending);
      bytes.set(chunk, pending.length);
      let at = 0;
      while (!wanted.done && at + wanted.value <= bytes.length) wanted = parts.next(bytes.subarray(at, (at += wanted.value)));
      if (wanted.done) at = bytes.length;
      pending = bytes.slice(at);
      if (at > 0) output.enqueue(bytes.subarray(0, at));
    },
    flush(output) {
      if (pending.length > 0) output.enqueue(pending);
    },
  }));
}

/** @returns {Generator<number, void, Uint8Array>} asks for so many bytes at a time, and restores them in place */
function* restoreProgram() {
  function* number() {
    for (let value = 0, unit = 1; ; unit *= 128) {
      const [byte] = yield 1;
      value += (byte & 127) * unit;
      if (byte < 128) return value;
    }
  }
  const header = yield 8;
  if (header[7] !== 1) return;
  header[7] = 0;
  while ((yield 1)[0] !== 10) yield yield* number(); // the sections before the code
  yield* number();
  for (let count = yield* number(), index = 0; index < count; index++) restoreBody(yield yield* number(), 0x1000 + index);
}

/**
 * @param {Uint8Array} bytes
 * @param {number} owner the function's number in its addresses
 */
function restoreBody(bytes, owner) {
  const end = bytes.length;
  let start = 0, at = 0;
  function number() {
    start = at;
    let value = 0;
    for (let unit = 1; at < end; unit *= 128) {
      const byte = bytes[at++];
      if (at - start <= 5) value += (byte & 127) * unit;
      if (byte < 128) break;
    }
    return value;
  }
  /** Writes over the last number, and returns the bits that fitted. */
  function replace(/** @type {number} */ value) {
    for (let i = start; i < at && i < start + 5; i++, value = Math.floor(value / 128)) bytes[i] = (bytes[i] & 128) | (value & 127);
    at = start;
    return number();
  }

  for (let groups = number(); groups > 0 && at < end; groups--, at++) number();
  let depth = 0, address = owner * 65536;
  for (let op = 0, last = 0; at < end; last = op) {
    op = bytes[at++];
    if ((op >= 0x20 && op <= 0x24) || op === 0x10 || op === 0xfc) {
      number();
    } else if ((op >= 0x28 && op <= 0x3e) || op === 0x11) {
      number();
      number();
    } else if (op === 0x42) { // i64.const
      const change = number();
      const value = at - start === 5 ? replace(address + change) : 0;
      if (Math.floor(value / 65536) === owner) address = value;
    } else if (op === 0x41) { // i32.const
      const change = number();
      const position = bytes[at] === 0x21 && bytes[at + 1] === 0 ? replace(change + (address % 65536)) : 0;
      if (position > 0) address = owner * 65536 + (position % 65536);
    } else if (op >= 0x02 && op <= 0x04) { // block, loop, if
      at++;
      depth++;
    } else if (op === 0x0b) { // end
      depth--;
    } else if (op === 0x0c || op === 0x0d) { // br, br_if
      const level = number();
      if (op === 0x0d && last === 0x21) replace(depth - level);
    } else if (op === 0x0e) { // br_table
      for (let left = number(), target = 0; left >= 0 && at < end; left--) target = replace(target + number());
    } else if (op === 0x43 || op === 0x44) { // f32.const, f64.const
      at += op === 0x43 ? 4 : 8;
    }
  }
}
