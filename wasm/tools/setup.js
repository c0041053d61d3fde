// Installs what is missing, and never removes a package. Other systems are told what they lack.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

import { fail, root, run, say, succeeds, which } from "./shell.js";

const prefixes = ["/usr", "/usr/local", "/opt/homebrew", "/opt/local"];
const hasHeader = (path) => prefixes.some((prefix) => existsSync(join(prefix, "include", path)));

/** The shell opens a page in two thirds of the time. */
export const findChromium = () =>
  process.env.PEERSTAB_CHROMIUM ??
  which("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome");
export const findFirefox = () => process.env.PEERSTAB_FIREFOX ?? which("firefox-esr", "firefox");
/** Debian's modules belong to /usr/bin/python3, which a version manager may hide. */
const findPythonWith = (module) =>
  ["python3", "/usr/bin/python3"].find((python) =>
    succeeds(python, "-c", `import importlib.util as u; assert u.find_spec('${module}')`),
  );
export const findSympy = () => findPythonWith("sympy");
export const findNumpy = () => findPythonWith("numpy");

export const findClang = () => which("clang++-14", "clang++");
const hasFuzzerRuntime = () => succeeds("dpkg-query", "--listfiles", "libclang-rt-14-dev");

// An optional need does not stop another system: CMake looks further for it, or its tests are skipped.
const need = (name, debian, present, optional = false) => ({ name, debian, present, optional });
const needs = {
  build: [
    need("CMake", "cmake", () => which("cmake")),
    need("Ninja or make", "ninja-build", () => which("ninja", "make")),
    need("Emscripten", "emscripten", () => which("emcmake")),
    need("Eigen", "libeigen3-dev", () => hasHeader("eigen3/Eigen/Core"), true),
  ],
  test: [
    need("a C++20 compiler", "g++", () => process.env.CXX ?? which("c++", "g++", "clang++")),
    need("GoogleTest", "libgtest-dev", () => hasHeader("gtest/gtest.h"), true),
    need("Chromium", "chromium-headless-shell", findChromium),
    need("Firefox", "firefox-esr", findFirefox, true),
    need("SymPy", "python3-sympy", findSympy, true),
    need("pdflatex", "texlive-latex-base", () => which("pdflatex"), true),
    need("pandoc", "pandoc", () => which("pandoc"), true),
  ],
  lint: [
    need("clang-format", "clang-format", () => which("clang-format")),
    need("clang-tidy", "clang-tidy", () => which("clang-tidy")),
  ],
  fuzz: [
    need("clang++", "clang-14", findClang),
    need("libFuzzer and the sanitizers", "libclang-rt-14-dev", hasFuzzerRuntime, true),
  ],
  bench: [
    need("PARI/GP", "pari-gp", () => which("gp"), true),
    need("SymPy", "python3-sympy", findSympy, true),
  ],
  compare: [
    need("Octave", "octave", () => which("octave-cli")),
    need("NumPy", "python3-numpy", findNumpy),
    need("gcc", "gcc", () => which("gcc")),
    need("gfortran", "gfortran", () => which("gfortran")),
  ],
};

const isDebian = () => existsSync("/etc/debian_version") && which("apt-get") !== undefined;

/** npm shows nothing of this script while it installs a package. */
const isUnseen = () => process.env.npm_lifecycle_event === "prepare";

function aptGet(...calls) {
  const isRoot = process.getuid() === 0;
  if (!isRoot && (isUnseen() || !which("sudo"))) {
    const commands = calls.map((args) => `${which("sudo") ? "sudo " : ""}apt-get ${args.join(" ")}`);
    fail(`this needs root. Run the following, then try again:\n  ${commands.join(" && ")}`);
  }
  for (const args of calls) {
    const [program, ...rest] = [
      ...(isRoot ? [] : ["sudo"]),
      "env",
      "DEBIAN_FRONTEND=noninteractive",
      "apt-get",
      "-q",
      ...args,
    ];
    run(program, rest);
  }
}

function hasBoost() {
  const downloads = join(root, "build/downloads");
  const unpacked = existsSync(downloads)
    ? readdirSync(downloads).map((name) => join(downloads, name, "usr"))
    : [];
  const headers = [...prefixes, ...unpacked].map((prefix) => join(prefix, "include/boost/version.hpp"));
  const versionIn = (header) =>
    Number(/^#define BOOST_VERSION (\d+)/m.exec(readFileSync(header, "utf8"))?.[1]);
  return (
    Boolean(process.env.PEERSTAB_HEADERS) ||
    headers.filter(existsSync).some((header) => versionIn(header) >= 108100)
  );
}

/** CMake unpacks Boost with `apt-get download`, which needs the package lists. */
function lacksPackageLists() {
  const lists = "/var/lib/apt/lists";
  return !hasBoost() && !(existsSync(lists) && readdirSync(lists).some((name) => name.includes("Packages")));
}

/** Each purpose is a key of `needs`. */
export function installSystemPackages(...purposes) {
  const missing = purposes.flatMap((purpose) => needs[purpose]).filter(({ present }) => !present());
  const names = (list) => list.map(({ name }) => name).join(", ");
  if (!isDebian()) {
    const required = missing.filter(({ optional }) => !optional);
    if (missing.length > 0) say(`not found: ${names(missing)}`);
    if (required.length > 0) fail(`install ${names(required)}, put it on the PATH, and try again`);
  } else if (missing.length > 0) {
    const packages = missing.map(({ debian }) => debian);
    say(`installing ${names(missing)} (Debian packages: ${packages.join(" ")})`);
    aptGet(["update"], ["install", "--yes", "--no-remove", "--no-install-recommends", ...packages]);
  } else if (purposes.includes("build") && lacksPackageLists()) {
    say("updating Debian's package lists, to fetch Boost");
    aptGet(["update"]);
  }
}

export function installNpmPackages() {
  const read = (...path) => JSON.parse(readFileSync(join(root, ...path), "utf8"));
  const locked = read("package-lock.json").packages;
  const current = Object.keys(read("package.json").devDependencies).every((name) => {
    const folder = `node_modules/${name}`;
    return (
      existsSync(join(root, folder, "package.json")) &&
      read(folder, "package.json").version === locked[folder]?.version
    );
  });
  if (current) return;
  say("installing the npm packages of package-lock.json");
  // Without --ignore-scripts, npm would start this build a second time.
  run("npm", ["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"], {
    env: { npm_config_dry_run: "false", npm_config_global: "false" },
  });
}
