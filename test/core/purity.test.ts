import { globSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";

test("the core imports only itself and zod, and has no clock, chance or process", () => {
  const files = globSync("src/core/**/*.ts");
  expect(files.length).toBeGreaterThan(20);
  for (const file of files) {
    const source = readFileSync(file, "utf8");
    for (const [, name] of source.matchAll(/(?:from |import\()"([^"]+)"/g)) {
      expect(name.startsWith(".") ? join(dirname(file), name) : name, file).toMatch(/^(zod$|src\/core\/)/);
    }
    expect(source, file).not.toMatch(/\bDate\b|Math\.random|\bprocess\.|\bperformance\.|\bfetch\(/);
  }
});
