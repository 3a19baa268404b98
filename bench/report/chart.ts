/** A panel of bars for each row. The chart brings its own background, so a page's colours do not matter. */
import { medianOf, PROGRAMS } from "../sampling.js";
import { amount, NAMES, type Row } from "./row.js";

const COLUMNS = 2;
const MARGIN = 20;
const HEADER = 50;
const PANEL = { width: 430, height: 150 };
const BAR = { left: 130, longest: 210, height: 14, step: 21 };
const COLOURS = {
  paper: "#ffffff",
  edge: "#d0d7de",
  ink: "#1f2328",
  faint: "#59636e",
  ours: "#0969da",
  peer: "#a8b1bb",
};

export function chart(rows: Row[]): string {
  const width = COLUMNS * PANEL.width + 2 * MARGIN;
  const height = HEADER + Math.ceil(rows.length / COLUMNS) * PANEL.height;
  const panels = rows.flatMap((row, index) =>
    panel(row, MARGIN + (index % COLUMNS) * PANEL.width, HEADER + Math.floor(index / COLUMNS) * PANEL.height),
  );
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="Helvetica, Arial, sans-serif" font-size="13">`,
    "<title>netkeel beside its peers</title>",
    `<rect x="0.5" y="0.5" width="${width - 1}" height="${height - 1}" rx="8" fill="${COLOURS.paper}" stroke="${COLOURS.edge}"/>`,
    text(MARGIN, 28, "Medians. Shorter is better. Each panel has a linear scale of its own.", COLOURS.faint),
    ...panels,
    "</svg>\n",
  ].join("\n");
}

function panel({ work, unit, results }: Row, x: number, y: number): string[] {
  const programs = PROGRAMS.filter((program) => results[program]);
  const largest = Math.max(...programs.map((program) => medianOf(results[program]) ?? 0)) || 1;
  // Who did not finish must have the longest bar.
  const room = programs.some((program) => typeof results[program] === "string") ? BAR.longest / 2 : BAR.longest;
  const bars = programs.flatMap((program, index) => {
    const [left, top] = [x + BAR.left, y + 22 + index * BAR.step];
    const baseline = top + BAR.height - 2;
    const name = text(x, baseline, NAMES[program], COLOURS.ink);
    const median = medianOf(results[program]);
    const bar = (length: number, paint: string) =>
      `<rect x="${left}" y="${top}" width="${length}" height="${BAR.height}" ${paint}/>`;
    if (median === undefined) {
      const outline = bar(BAR.longest, `fill="none" stroke="${COLOURS.peer}" stroke-dasharray="3"`);
      return [name, outline, text(left + 6, baseline, String(results[program]), COLOURS.faint)];
    }
    const length = Math.max(1, Math.round((median / largest) * room));
    const fill = program === "netkeel" ? COLOURS.ours : COLOURS.peer;
    return [name, bar(length, `fill="${fill}"`), text(left + length + 6, baseline, amount(median, unit), COLOURS.ink)];
  });
  return [text(x, y + 12, work, COLOURS.ink, ' font-weight="bold"'), ...bars];
}

function text(x: number, y: number, words: string, fill: string, attributes = ""): string {
  return `<text x="${x}" y="${y}" fill="${fill}"${attributes}>${words.replaceAll("`", "")}</text>`;
}
