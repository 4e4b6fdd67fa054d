import type { Answer, Figure } from "../present/answer.ts";

const width = (): number => Math.max(60, Math.min(process.stdout.columns || 100, 100));

/** Wraps at spaces, with `lead` before the first line and as much space before the others. */
function hang(lead: string, text: string): string {
  const lines = [lead];
  for (const word of text.split(/\s+/)) {
    const line = lines.pop() ?? "";
    if (line.length === lead.length) lines.push(line + word);
    else if (line.length + 1 + word.length <= width()) lines.push(`${line} ${word}`);
    else lines.push(line, " ".repeat(lead.length) + word);
  }
  return lines.join("\n");
}

export function aligned(figures: readonly Figure[]): string {
  const column = Math.max(...figures.map(([label]) => label.length)) + 2;
  return figures.map(([label, value]) => hang(`  ${label.padEnd(column)}`, value)).join("\n");
}

export const under = (label: string, values: readonly string[]): Figure[] =>
  values.map((value, index) => [index === 0 ? label : "", value]);

export function answerText(
  { headline, reason, figures, ruleSets, transmitters, settings, notes }: Answer,
  label: string | null,
): string {
  const all = [
    ...under("Label", label === null ? [] : [label]),
    ...ruleSets,
    ...figures,
    ...under("Inputs", [...transmitters, settings]),
    ...notes.map((note): Figure => ["Note", note]),
  ];
  return `${headline.toUpperCase()}\n${hang("", reason)}\n\n${aligned(all)}`;
}
