// The set-up on systems other than this one, whose tools are stood in for by scripts.
import assert from "node:assert/strict";
import { chmodSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";

import { root, which } from "../../wasm/tools/shell.js";
import { execute, folderWith } from "./support/command.js";

const onDebian = { skip: !existsSync("/etc/debian_version") && "this is not Debian" };

/** A folder with these programs, each a line for the shell. */
function toolsIn(t, tools) {
  const scripts = Object.entries(tools).map(([name, line]) => [name, `#!/bin/sh\n${line}\n`]);
  const folder = folderWith(t, Object.fromEntries(scripts));
  for (const name of Object.keys(tools)) chmodSync(join(folder, name), 0o755);
  return folder;
}

function runWith(tool, code, env) {
  const program = `const tool = await import(${JSON.stringify(pathToFileURL(join(root, "wasm/tools", tool)))}); ${code}`;
  return execute(process.execPath, ["--input-type=module", "-e", program], { env });
}

test("sudo is used only where its notice is seen", onDebian, (t) => {
  const PATH = toolsIn(t, { sudo: 'echo "$@" >> "$0.log"', "apt-get": "exit 1" });
  const install = (npm_lifecycle_event) =>
    runWith("setup.js", 'process.getuid = () => 1000; tool.installSystemPackages("lint");', {
      PATH,
      npm_lifecycle_event,
    });
  const unseen = install("prepare");
  assert.equal(unseen.status, 1);
  assert.match(
    unseen.stderr,
    /\n {2}sudo apt-get update && sudo apt-get install .* clang-format clang-tidy\n/,
  );
  assert.ok(!existsSync(join(PATH, "sudo.log")));
  assert.equal(install("build").status, 0);
  assert.match(readFileSync(join(PATH, "sudo.log"), "utf8"), /update\n.* install --yes --no-remove /);
});

test("a tool is found under the extensions that Windows names", (t) => {
  const PATH = folderWith(t, { "cmake.exe": "", npm: "", "npm.cmd": "" });
  const found = runWith("shell.js", 'console.log(tool.which("cmake"), tool.which("npm"));', {
    PATH,
    PATHEXT: ".COM;.EXE;.CMD",
  });
  assert.equal(found.stdout, `${join(PATH, "cmake.exe")} ${join(PATH, "npm.cmd")}\n`);
});

test("the oldest packaged Boost that is new enough is chosen", onDebian, (t) => {
  const module = join(root, "core/cmake/peerstabHeaders.cmake");
  const cwd = folderWith(t, {
    "choose.cmake": `include("${module}")\npeerstab_boost_package(package)\nmessage("\${package}")`,
  });
  for (const [versions, expected] of [
    ["1.74 1.81", "1.81"],
    ["1.88 1.83 1.74", "1.83"],
    ["1.100 1.90", "1.90"],
  ]) {
    const PATH = toolsIn(t, {
      "apt-cache": `for v in ${versions}; do echo libboost$v-all-dev; echo libboost$v-dev; done`,
    });
    assert.equal(
      execute(which("cmake"), ["-P", "choose.cmake"], { cwd, env: { PATH } }).stderr,
      `libboost${expected}-dev\n`,
    );
  }
});
