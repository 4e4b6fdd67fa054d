import { buffer } from "node:stream/consumers";
import { type Block, COLOURS, type Exhibit, type Plot, type Shape, verdictColours } from "./model.ts";
import { leadingOf, PAGE, Pen, type Style } from "./pdf-pen.ts";
import { CAPTION, layOutTable } from "./pdf-table.ts";

const BODY: Style = { size: 9 };
const SOFT: Style = { size: 9, colour: COLOURS.soft };
const GAP = 8;
const PLOT_SCALE = 0.75;
const LABEL_WIDTH = 118;

/** A block that is ready to draw, and the height that must be free for it to start on this page. */
interface Laid {
  height: number;
  draw(): void;
}

function drawShape(pen: Pen, shape: Shape, { fontSize }: Plot): void {
  const doc = pen.doc.save();
  if (shape.type === "dot") doc.circle(...shape.at, 3.5).fill(shape.colour);
  else if (shape.type === "area")
    doc.rect(...shape.from, shape.to[0] - shape.from[0], shape.to[1] - shape.from[1]).fill(shape.colour);
  else if (shape.type === "line") {
    if (shape.dash) doc.dash(shape.dash[0], { space: shape.dash[1] });
    doc
      .moveTo(...shape.from)
      .lineTo(...shape.to)
      .lineWidth(shape.width)
      .stroke(shape.colour);
  } else {
    const [style, [x, y]] = [{ size: fontSize }, shape.at];
    if (shape.upright) doc.rotate(-90, { origin: [x, y] });
    const shift = pen.widthOf(shape.text, style) * { start: 0, middle: 0.5, end: 1 }[shape.anchor];
    pen.write(shape.text, x - shift, y, style, { baseline: "alphabetic" });
  }
  doc.restore();
}

function layOutPlot(pen: Pen, plot: Plot): Laid {
  return {
    height: plot.height * PLOT_SCALE + 3 * leadingOf(CAPTION),
    draw() {
      pen.doc
        .save()
        .translate(PAGE.left + (PAGE.width - plot.width * PLOT_SCALE) / 2, pen.y)
        .scale(PLOT_SCALE);
      for (const shape of plot.shapes) drawShape(pen, shape, plot);
      pen.doc.restore();
      pen.y += plot.height * PLOT_SCALE;
      pen.flow(plot.caption, CAPTION);
    },
  };
}

function layOutVerdict(pen: Pen, { verdict, headline, text }: Block & { type: "verdict" }): Laid {
  const { ink, fill } = verdictColours(verdict);
  const lines = pen.wrap(text, PAGE.width - 26, BODY);
  const height = 40 + lines.length * leadingOf(BODY);
  return {
    height,
    draw() {
      pen.doc.rect(PAGE.left, pen.y, PAGE.width, height).fill(fill).rect(PAGE.left, pen.y, 4, height).fill(ink);
      pen.write(headline, PAGE.left + 14, pen.y + 9, { size: 15, bold: true, colour: ink });
      for (const [index, line] of lines.entries())
        pen.write(line, PAGE.left + 14, pen.y + 32 + index * leadingOf(BODY), BODY);
      pen.y += height;
    },
  };
}

/** Facts and lists: running text with something in the margin of its first line. */
function layOutHanging(pen: Pen, items: readonly (readonly [string, string])[], indent: number): Laid {
  return {
    height: 3 * leadingOf(BODY),
    draw() {
      for (const [margin, text] of items) {
        pen.need(2 * leadingOf(BODY));
        pen.write(margin, PAGE.left, pen.y, SOFT);
        pen.flow(text, BODY, indent);
        pen.y += 2;
      }
    },
  };
}

function layOutSignOff(pen: Pen, { roles, fields }: Block & { type: "sign-off" }): Laid {
  const [rowHeight, indent] = [42, 84];
  const width = (PAGE.width - indent) / fields.length;
  return {
    height: roles.length * rowHeight,
    draw() {
      for (const role of roles) {
        pen.write(role, PAGE.left, pen.y + 18, BODY);
        for (const [index, field] of fields.entries()) {
          pen.rule(pen.y + 28, PAGE.left + indent + index * width, width - 12, COLOURS.ink);
          pen.write(field, PAGE.left + indent + index * width, pen.y + 31, CAPTION);
        }
        pen.y += rowHeight;
      }
    },
  };
}

function layOut(pen: Pen, block: Block): Laid {
  switch (block.type) {
    case "heading":
      return {
        height: 30,
        draw() {
          pen.y += block.level === 1 ? 8 : 3;
          pen.flow(block.text, { size: block.level === 1 ? 12 : 10, bold: true });
          if (block.level === 1) pen.rule(pen.y);
          pen.y -= block.level === 1 ? 2 : 5;
        },
      };
    case "paragraph":
      return { height: 3 * leadingOf(BODY), draw: () => pen.flow(block.text, BODY) };
    case "facts":
      return layOutHanging(pen, block.facts, LABEL_WIDTH);
    case "list":
      return layOutHanging(
        pen,
        block.items.map((item) => ["•", item]),
        12,
      );
    case "verdict":
      return layOutVerdict(pen, block);
    case "table":
      return layOutTable(pen, block);
    case "plot":
      return layOutPlot(pen, block);
    case "sign-off":
      return layOutSignOff(pen, block);
  }
}

function drawFooters(pen: Pen, { title, reference }: Exhibit): void {
  const { count } = pen.doc.bufferedPageRange();
  for (let index = 0; index < count; index++) {
    const number = `Page ${index + 1} of ${count}`;
    pen.doc.switchToPage(index);
    pen.rule(PAGE.footer - 6);
    pen.write(`${title} · ${reference}`, PAGE.left, PAGE.footer, CAPTION);
    pen.write(number, PAGE.left + PAGE.width - pen.widthOf(number, CAPTION), PAGE.footer, CAPTION);
  }
}

export function renderPdf(exhibit: Exhibit): Promise<Buffer> {
  const { title, subtitle, reference, createdAt, blocks } = exhibit;
  // With the record's own date, one record always gives the same bytes.
  const pen = new Pen({
    Title: `${title}, ${reference}`,
    Creator: "mpe",
    ...(createdAt && { CreationDate: createdAt }),
  });
  pen.flow(title, { size: 19, bold: true });
  if (subtitle) pen.flow(subtitle, { size: 11, colour: COLOURS.soft });

  const laid = blocks.map((block) => ({ isHeading: block.type === "heading", ...layOut(pen, block) }));
  if (!pen.canPrint(JSON.stringify([subtitle, blocks]))) {
    pen.flow(
      "Characters that this document's font lacks appear as their Unicode numbers, such as [U+4E2D]. The HTML and Word versions show them.",
      CAPTION,
    );
  }
  for (const [index, { isHeading, height, draw }] of laid.entries()) {
    pen.y += GAP;
    // A heading stays with what follows it.
    pen.need(height + (isHeading ? GAP + (laid[index + 1]?.height ?? 0) : 0));
    draw();
  }
  drawFooters(pen, exhibit);
  pen.doc.end();
  return buffer(pen.doc);
}
