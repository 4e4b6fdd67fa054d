import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { App, Validations } from "aws-cdk-lib";
import { AwsSolutionsChecks } from "cdk-nag";
import { buildAsset } from "./asset.ts";
import { MpeStack } from "./stack.ts";

const app = new App();
const scratch = mkdtempSync(join(tmpdir(), "mpe-asset-"));
try {
  new MpeStack(app, "Mpe", await buildAsset(scratch));
} finally {
  // The stack has copied the asset into the cloud assembly.
  rmSync(scratch, { recursive: true, force: true });
}
Validations.of(app).addPlugins(new AwsSolutionsChecks(app));
app.synth();
