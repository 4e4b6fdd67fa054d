import { copyFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import { buildSync } from "esbuild";
import { RESOURCES } from "../src/report/resources.ts";

const ROOT = join(import.meta.dirname, "..");
const { resolve } = createRequire(import.meta.url);

export const HANDLER = "index.handler";

/**
 * Builds the Lambda's code, with the AWS SDK inside so that what was tested is what runs. NodejsFunction is not
 * used because it cannot split a bundle, and each request should load only the chunks that it needs.
 */
export function buildAsset(outdir: string): string {
  rmSync(outdir, { recursive: true, force: true });
  buildSync({
    absWorkingDir: ROOT,
    entryPoints: { index: "functions/mpe.ts" },
    outdir,
    outExtension: { ".js": ".mjs" },
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node24",
    mainFields: ["module", "main"],
    minify: true,
    // Bolt is CommonJS, and requires Node's own modules at run time.
    banner: {
      js: 'import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);',
    },
    logLevel: "error",
  });
  // pdfkit's font engine reads this table from beside its own code.
  const trie = join(dirname(resolve("unicode-properties")), "data.trie");
  for (const file of [trie, ...Object.values(RESOURCES).map((name) => resolve(name))])
    copyFileSync(file, join(outdir, basename(file)));
  return outdir;
}
