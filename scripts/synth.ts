import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { withoutAws } from "../src/local/environment.ts";

// The CDK CLI asks AWS whose credentials it has, if it finds any. Here it is given none to find.
const cli = createRequire(import.meta.url).resolve("aws-cdk/bin/cdk");
const { status } = spawnSync(
  process.execPath,
  [cli, "synth", "--quiet", "--no-lookups", "--no-notices", ...process.argv.slice(2)],
  {
    stdio: "inherit",
    env: { ...withoutAws(process.env), CDK_DISABLE_CLI_TELEMETRY: "true" },
  },
);
process.exitCode = status ?? 1;
