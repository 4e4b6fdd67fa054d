import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { PUBLISHED } from "../fixtures/published.ts";
import { expectNear, first, route, row, run } from "../support/core.ts";

const page = readFileSync("docs/validation.md", "utf8").replace(/ +/g, " ");

test.each(PUBLISHED)("$source: $figure of $line", ({ source, line, figure, printed, finding }) => {
  const result = first(line);
  const [{ powerDensityMwCm2, limitMwCm2 }] = result.transmitters;
  const [digits, unit] = printed.replace(",", ".").split(" ");
  const ours =
    { S: powerDensityMwCm2, limit: limitMwCm2, mindist: result.minDistanceCm }[figure] *
    ({ "W/m2": 10, m: 0.01 }[unit] ?? 1);
  const lastDigit = 10 ** -digits.split(".")[1].length;
  expect(Math.abs(ours - Number(digits)) < lastDigit).toBe(!finding);

  const note = run(`${line} ${figure}=${printed}`).notes.at(-1);
  expect(note.code).toBe(finding ? "claim-differs" : "claim-agrees");
  expect(note.message).toContain(finding ?? "agrees");
  expect(page).toContain(`| ${source} | \`${line}\` | ${figure} | ${printed} | ${Number(ours.toPrecision(5))} |`);
});

test("published greatest gains", () => {
  expectNear(row("20.37dBm 2dBi 2405MHz").maxGainDbi, 16.64269855, 1e-6); // FCC ID XXMJN5189M16
  expect(row("408.263mW 3dBi 824MHz").maxGainDbi).toBeCloseTo(8.3, 2); // FCC ID RI7UC864G
});

test("a field strength gives the EIRP of FCC ID 2AFEJ-HWT19A", () => {
  expect(row("96.72dBuV/m@3m 2406MHz").eirpMw).toBeCloseTo(1.41, 2);
});

// FCC 19-126 Table 1: Pth in mW at 5, 10, 15 and 20 mm.
test.each([
  [300, [39, 65, 88, 110]],
  [450, [22, 44, 67, 89]],
  [835, [9.2, 25, 44, 66]],
])("the FCC's example SAR thresholds at %d MHz", (mhz, printed) => {
  const ours = [5, 10, 15, 20].map((mm) => route(`1W 0dBi ${mhz}MHz ${mm}mm`, "sar-based").thresholdMw);
  expect(ours.map((mw) => Number(mw.toPrecision(2)))).toEqual(printed);
});

// RSS-102 Issue 6 Table 11, at 5 to 25 mm.
test.each([
  [2450, [3, 7, 16, 32, 56]],
  [5800, [1, 5, 13, 23, 32]],
])("RSS-102's SAR thresholds at %d MHz", (mhz, printed) => {
  expect([5, 10, 15, 20, 25].map((mm) => route(`1W 0dBi ${mhz}MHz ${mm}mm ised`, "sar-table").thresholdMw)).toEqual(
    printed,
  );
});

test("the two results of a GPRS exhibit come out, and its two slips do not", () => {
  expect(row("10.22dBm 2.3dBi 848.8MHz").powerDensityMwCm2).toBeCloseTo(0.0036, 4);
  expect(row("19.2dBm 3.1dBi 1850.2MHz").powerDensityMwCm2).toBeCloseTo(0.0338, 4);
  expect(row("10.22dBm 2.3dBi 848.8MHz").limitMwCm2).toBeCloseTo(0.566, 3);
  const { results, notes } = run("19.2dBm ERP 3.1dBi 1850.2MHz");
  expectNear(results[0].transmitters[0].eirpMw, 83.176 * 1.6406);
  expect(notes.find(({ code }) => code === "gain-already-included").message).toContain("0.0338");
});
