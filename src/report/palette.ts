import picocolors from "picocolors";
import type { Level } from "../engine/finding.js";

export type Paint = (text: string) => string;

export interface Palette extends Record<Level, Paint> {
  strong: Paint;
  faint: Paint;
  frame: Paint;
  good: Paint;
}

export function palette(color: boolean): Palette {
  const { bold, dim, red, yellow, cyan, blue, green } = picocolors.createColors(color);
  const heavy =
    (paint: Paint): Paint =>
    (text) =>
      color ? bold(paint(text)) : text;
  return {
    error: heavy(red),
    warning: heavy(yellow),
    note: heavy(cyan),
    strong: bold,
    faint: dim,
    frame: heavy(blue),
    good: green,
  };
}
