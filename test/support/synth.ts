import { execFileSync } from "node:child_process";
import { cpSync, globSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Runs the real synth, with its validation and cdk-nag, and copies the asset to where no node_modules is above it. */
export function synthesise() {
  const folder = mkdtempSync(join(tmpdir(), "mpe-synth-"));
  execFileSync(
    process.execPath,
    ["scripts/synth.ts", "--output", join(folder, "out"), "-c", "slackTeamIds=TLOCAL,T2"],
    { stdio: "pipe" },
  );
  cpSync(globSync(join(folder, "out/asset.*"))[0], join(folder, "task"), { recursive: true });
  return {
    template: JSON.parse(readFileSync(join(folder, "out/Mpe.template.json"), "utf8")),
    assetDir: join(folder, "task"),
    remove: () => rmSync(folder, { recursive: true }),
  };
}
