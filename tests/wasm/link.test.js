import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { deflateSync, inflateSync } from "node:zlib";

import { readLink, writeLink } from "../../wasm/lib/export/link.js";

const stored = readFileSync(new URL("compatibility/link-1.txt", import.meta.url), "utf8").trim();
const linkOf = (content) => `#m1=${deflateSync(content).toString("base64url")}`;

test("the stored link of format 1 is still read", async () => {
  assert.deepEqual(await readLink(stored), {
    text: '# BDF3: "α" </script> \\\nfamily = multistep\nalpha = [-2/11, 9/11, -18/11, 1]\nbeta = [0, 0, 0, 6/11]\n',
    options: { angle: true, tolerance: "1e-9" },
  });
});

test("a link is zlib in base64url, and carries text and options but no time limit", async () => {
  const options = { search: false, literal: true, roles: { R: "G", P: "" } };
  const text = '\ufeff</script> "a" \\ \r\n\0 𝕄 \ud800'.repeat(500);
  const link = await writeLink({ text, options: { ...options, timeLimit: 5, angle: undefined } });
  assert.match(link, /^#m1=[\w-]{1,400}$/);
  assert.deepEqual(JSON.parse(inflateSync(Buffer.from(link.slice(4), "base64url"))), { text, options });
  assert.deepEqual(await readLink(link), { text, options });
});

test("other fragments are no links", async () => {
  for (const fragment of ["", "#", "#method-1", "#m1"]) assert.equal(await readLink(fragment), null);
});

test("line breaks and a full stop from a paper do no harm", async () => {
  assert.deepEqual(
    await readLink(`${stored.slice(0, 40)}%20\n${stored.slice(40)}).`),
    await readLink(stored),
  );
});

test("no cut and no changed character gives another method", async () => {
  const original = await readLink(stored);
  for (let k = 4; k < stored.length; k++) {
    await assert.rejects(readLink(stored.slice(0, k)), /damaged/);
    const changed = stored.slice(0, k) + (stored[k] === "A" ? "B" : "A") + stored.slice(k + 1);
    // A few bits are padding.
    await readLink(changed).then(
      (read) => assert.deepEqual(read, original),
      (failure) => assert.match(failure.message, /damaged/),
    );
  }
});

test("content of another shape is damage", async () => {
  const options = ['{"timeLimit":1e9}', '{"angle":"yes"}', '{"roles":{"R":1}}', '{"__proto__":{}}', "[]"];
  const contents = [
    "null",
    "{",
    '{"text":1,"options":{}}',
    Buffer.from([34, 255, 34]),
    ...options.map((json) => `{"text":"","options":${json}}`),
  ];
  for (const content of contents) await assert.rejects(readLink(linkOf(content)), /damaged/);
  await assert.rejects(readLink("#m1=<λ>"), /damaged/);
});

test("a newer format is named as such", () =>
  assert.rejects(readLink(stored.replace("m1", "m2")), /newer version.*format 2/));

test("sizes are limited before and after unpacking", async () => {
  await assert.rejects(readLink(`#m1=${"A".repeat(200_001)}`), /too large\./);
  await assert.rejects(readLink(linkOf(Buffer.alloc(50e6, " "))), /too large once unpacked/);
  const noise = createHash("shake256", { outputLength: 200_000 }).digest("base64");
  for (const text of [noise, " ".repeat(2e6)])
    await assert.rejects(writeLink({ text, options: {} }), /too large for a link/);
});
