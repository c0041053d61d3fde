// npm run bench -- [FOLDER...] [--growth] [--families] [--agreement COUNT] [--pari-script FILE] [--no-native]
// npm run bench -- --scripts [--no-search] FOLDER...
import { cpus } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";

import { buildWithCmake } from "../../wasm/tools/cmake.js";
import { installSystemPackages } from "../../wasm/tools/setup.js";
import { root } from "../../wasm/tools/shell.js";
import { agreement } from "./agreement.js";
import { families } from "./families.js";
import { growth } from "./growth.js";
import { scripts } from "./scripts.js";
import { speed } from "./speed.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    growth: { type: "boolean" },
    families: { type: "boolean" },
    scripts: { type: "boolean" },
    "no-search": { type: "boolean" },
    agreement: { type: "string" },
    "pari-script": { type: "string", default: join(root, "tests/oracle/decide.gp") },
    "no-native": { type: "boolean" },
  },
});
const pariScript = values["pari-script"];

function buildNative() {
  installSystemPackages("build", "test");
  buildWithCmake("build/bench", [], [], "peerstab-native");
  return join(root, "build/bench/tests/peerstab-native");
}

installSystemPackages("bench");
console.log(`${cpus()[0].model}, Node ${process.version}\n`);
if (values.growth) await growth();
else if (values.families) await families();
else if (values.scripts) await scripts({ folders: positionals, search: !values["no-search"] });
else if (values.agreement) await agreement({ count: Number(values.agreement), pariScript });
else
  await speed({
    folders: [join(root, "tests/cases/unweighted"), ...positionals],
    native: values["no-native"] ? undefined : buildNative(),
    pariScript,
  });
