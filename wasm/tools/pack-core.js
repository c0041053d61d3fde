// Joins Emscripten's two files into the ES module "#core". The binary is gzipped before it is turned into
// base 64, which gzip alone would leave a third larger.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { gzipSync } from "node:zlib";

/** `linked` is the path of the two files, without their extensions. */
export function packCore(linked, target) {
  const glue = readFileSync(`${linked}.js`, "utf8");
  const binary = gzipSync(readFileSync(`${linked}.wasm`), { level: 9 });
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(
    target,
    // The names hide the CommonJS and AMD exports with which the glue ends.
    `export default ((exports, module, define) => {\n${glue}\nreturn createCore;\n})();\n` +
      `export const packedBinary = "${binary.toString("base64")}";\n`,
  );
}
