// The notices that must travel with the built files: the page in docs/, then each bundled npm package's licence.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

export const noticesPage = "docs/third-party-notices.md";

const read = (...path) => readFileSync(join(...path), "utf8");

function bundledPackages() {
  const { packages } = JSON.parse(read("package-lock.json"));
  const imported = ["web/src", "wasm/src"]
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
    .filter((name) => name.endsWith(".ts"))
    .flatMap((name) => [...read(name).matchAll(/from "((?:@[\w.-]+\/)?\w[\w.-]*)/g)])
    .map(([, name]) => name);
  const names = new Set(imported.filter((name) => `node_modules/${name}` in packages));
  for (const name of names) {
    for (const dependency in packages[`node_modules/${name}`].dependencies) names.add(dependency);
  }
  return [...names].filter((name) => !name.startsWith("@types/")).sort();
}

function licenceOf(name) {
  const folder = join("node_modules", name);
  const { version, license } = JSON.parse(read(folder, "package.json"));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  return `## ${name} ${version} (${license})\n\n${file ? read(folder, file).trim() : ""}\n`;
}

export function notices() {
  return [read("LICENSE"), read(noticesPage), ...bundledPackages().map(licenceOf)].join("\n");
}
