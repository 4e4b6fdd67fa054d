import type { Presentable } from "../present/words.ts";
import { exhibitOf } from "./exhibit.ts";
import type { Format } from "./formats.ts";

/** Where a page finds the same exhibit in another format. */
export type Downloads = (format: Format) => string;

/** Each renderer, with its libraries, is loaded only when asked for. */
export async function renderReport(record: Presentable, format: Format, downloads?: Downloads): Promise<Buffer> {
  const exhibit = exhibitOf(record);
  switch (format) {
    case "html":
      return Buffer.from((await import("./html.ts")).renderHtml(exhibit, downloads));
    case "csv":
      return Buffer.from((await import("./csv.ts")).renderCsv(exhibit));
    case "pdf":
      return (await import("./pdf.ts")).renderPdf(exhibit);
    case "docx":
      return (await import("./docx.ts")).renderDocx(exhibit);
  }
}
