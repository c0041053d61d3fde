// `node wasm/tools/build.js [core] [lib] [site]`: the named steps, or all. A step whose inputs are unchanged is skipped.
import { createHash } from "node:crypto";
import {
  chmodSync,
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";

import { buildWithCmake } from "./cmake.js";
import { notices, noticesPage } from "./notices.js";
import { packCore } from "./pack-core.js";
import { installNpmPackages, installSystemPackages } from "./setup.js";
import { fail, root, run, say } from "./shell.js";

process.chdir(root);

function fingerprint(path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return [path, stats?.size, stats?.mtimeMs];
  return readdirSync(path).map((name) => fingerprint(join(path, name)));
}

function whenChanged(name, inputs, output, work) {
  const stamp = `build/stamps/${name}`;
  const state = createHash("sha256")
    .update(JSON.stringify(inputs.map(fingerprint)))
    .digest("hex");
  if (existsSync(output) && existsSync(stamp) && readFileSync(stamp, "utf8") === state) return;
  mkdirSync("build/stamps", { recursive: true });
  writeFileSync(stamp, "");
  work();
  writeFileSync(stamp, state);
}

const settings = ["package.json", "package-lock.json", ".config", "wasm/tsconfig.json"];
const command = "wasm/lib/cli/main.js";
const schema = "docs/report.schema.json";
const bundler = "wasm/tools/bundle-libraries.js";
const modules = { core: "wasm/lib/core.js", "element-core": "build/element-core.js" };

const steps = {
  core() {
    installSystemPackages("build");
    if (!existsSync("build/wasm"))
      say("compiling the core to WebAssembly; the first time takes some minutes");
    buildWithCmake("build/wasm", [], ["emcmake"]);
    for (const [name, module] of Object.entries(modules)) {
      const linked = `build/wasm/wasm/${name}`;
      const inputs = [`${linked}.js`, `${linked}.wasm`, "wasm/tools/pack-core.js"];
      whenChanged(name, inputs, module, () => packCore(linked, module));
    }
  },
  lib() {
    whenChanged("lib", [...settings, "wasm/src", bundler], command, () => {
      say("compiling the library and the command into wasm/lib");
      run(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "wasm"]);
      run(process.execPath, [bundler]);
      chmodSync(command, 0o755);
    });
  },
  site() {
    whenChanged(
      "site",
      [...settings, "wasm/src", ...Object.values(modules), "web", schema, noticesPage],
      "dist/index.html",
      () => {
        say("building the site into dist");
        run(process.execPath, ["web/build.js"]);
        copyFileSync(schema, "dist/report.schema.json");
        writeFileSync("dist/third-party-notices.txt", notices());
      },
    );
  },
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(steps);
const unknown = chosen.find((name) => !Object.hasOwn(steps, name));
if (unknown) fail(`there is no build step "${unknown}"; choose from ${Object.keys(steps).join(", ")}`);
installNpmPackages();
for (const name of chosen) steps[name]();
