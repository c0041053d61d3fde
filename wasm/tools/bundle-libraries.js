// Puts the libraries that read data files into wasm/lib, so that the package has no dependencies.
import { build } from "vite";

await build({
  configFile: false,
  logLevel: "warn",
  esbuild: { legalComments: "none" },
  build: {
    outDir: "wasm/lib/files",
    emptyOutDir: false,
    target: "es2022",
    lib: { entry: "wasm/src/files/libraries.ts", formats: ["es"], fileName: "libraries" },
    rollupOptions: {
      output: {
        banner:
          "/*! zip.js (BSD-3-Clause, Gildas Lormeau) and parse-xml (ISC, Ryan Grove); see dist/third-party-notices.txt. */",
      },
    },
  },
});
