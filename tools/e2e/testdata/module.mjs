// Tries the JavaScript module as a script would, in Node.js or in a page. It returns "passed", or throws.
export async function tryOut({ solve, generate, check, experiment, CliqueLabError }) {
  const expect = (got, want) => {
    if (JSON.stringify(got) !== JSON.stringify(want)) throw new Error(`got ${JSON.stringify(got)}, want ${JSON.stringify(want)}`);
  };
  const thrownBy = (promise) => promise.then(() => { throw new Error("nothing was thrown"); }, (error) => error);

  const text = "Zoë b\nb c\nZoë c\nc d";
  const [named, file, judged] = await Promise.all([
    solve({ graph: { text, weights_text: "Zoë 1\nb 1\nc 2\nd 5.5" }, solver: "exact" }),
    solve(new Blob([text]), { query: { solver: "exact" } }),
    check({ graph: { text }, members: ["b", "d"] }),
  ]);
  expect([named.weight, named.members, named.optimal], [7.5, ["c", "d"], true]);
  expect([file.members, judged.valid], [["Zoë", "b", "c"], false]);
  expect((await generate({ family: "complete", n: 4, to: "graph6" })).text.trim(), "C~");

  let reports = 0;
  const { rows } = await experiment({ n: [15], p: [1], trials: 5, solvers: ["exact"] }, { onProgress: () => reports++ });
  expect([rows[0].mean, reports > 0], [15, true]);

  const misread = await thrownBy(solve("p edge 2 1\ne 1 3\n"));
  expect([misread instanceof CliqueLabError, misread.kind, misread.line, Boolean(misread.remedy)], [true, "input", 2, true]);
  for (const wrong of [() => solve({ graph: { text }, magic: 1 }), () => solve(text, { solver: "exact" }), () => generate({ n: 5, p: NaN })]) {
    expect((await thrownBy(wrong())).kind, "request");
  }

  // More endless searches than there are Workers: unless each one stops, the last job never gets its turn.
  const endless = { graph: { generator: { n: 600, p: 0.9 } }, solver: "exact", seconds: 3600 };
  for (let i = 0; i < 5; i++) {
    const stop = new AbortController();
    const onProgress = (best) => best.members.length > 1 && stop.abort("enough");
    expect(await thrownBy(solve(endless, { signal: stop.signal, onProgress })), "enough");
  }
  expect((await thrownBy(solve(endless, { signal: AbortSignal.abort() }))).name, "AbortError");
  expect((await solve(text)).size, 3);
  return "passed";
}
