// What a console holds: lines of coloured text, changed by the ANSI codes that programs commonly write. It is written
// by hand because a full terminal library is several times the size of a whole page.

export interface Line {
  text: string;
  /** The CSS of each character. A character with no style may have no entry. */
  styles: string[];
}

const ROWS = 25;
const FARTHEST_MOVE = 1000;
const BASIC_COLORS = "000 a00 0a0 a50 00a a0a 0aa aaa 555 f55 5f5 ff5 55f f5f 5ff fff".split(" ");
/** Plain text; a control sequence; a title; an unfinished one of those; any other control character. */
// eslint-disable-next-line no-control-regex
const PIECES = /([^\0-\x1f]+)|\x1b\[([?\d;]*)([@-~])|\x1b\]\d;([^\x07]*)\x07|(\x1b(?:\[[?\d;]*|\][^\n]*)?$)|([^])/g;

function cssColor(index: number): string {
  if (index < 16) return `#${BASIC_COLORS[index]}`;
  const cube = [36, 6, 1].map((step) => Math.floor((index - 16) / step) % 6).map((level) => level && 55 + 40 * level);
  return `rgb(${(index < 232 ? cube : Array(3).fill(8 + 10 * (index - 232))).join()})`;
}

export class Terminal {
  readonly lines: Line[] = [{ text: "", styles: [] }];
  row = 0;
  column = 0;
  title?: string;
  /** The lines that have been written to. The view clears this set once it has painted them. */
  readonly changed = new Set<Line>();
  private colors: { color?: string; background?: string } = {};
  private style = "";
  private unfinished = "";

  private get topRow(): number {
    return Math.max(this.lines.length - ROWS, 0);
  }

  private moveTo(row: number, column: number): void {
    this.row = Math.max(row, this.topRow);
    this.column = Math.max(column, 0);
    while (this.lines.length <= this.row) this.lines.push({ text: "", styles: [] });
  }

  private put(text: string): void {
    const line = this.lines[this.row];
    const [start, end] = [this.column, this.column + text.length];
    line.text = line.text.slice(0, start).padEnd(start) + text + line.text.slice(end);
    if (this.style) line.styles.length = Math.max(line.styles.length, end);
    line.styles.fill(this.style, start, end);
    this.column = end;
    this.changed.add(line);
  }

  private setColors(codes: number[]): void {
    for (let code = codes.shift(); code !== undefined; code = codes.shift()) {
      const part = code < 40 || (code >= 90 && code < 100) ? "color" : "background";
      if (code === 0) this.colors = {};
      else if (code === 38 || code === 48)
        this.colors[part] = codes.shift() === 2 ? `rgb(${codes.splice(0, 3).join()})` : cssColor(codes.shift() ?? 0);
      else if (code === 39 || code === 49) delete this.colors[part];
      else if (code >= 30 && code < 48) this.colors[part] = cssColor(code % 10);
      else if (code >= 90 && code < 108) this.colors[part] = cssColor(8 + (code % 10));
    }
    this.style = Object.entries(this.colors).reduce((css, [name, value]) => `${css}${name}:${value};`, "");
  }

  private obey(command: string, numbers: number[]): void {
    const [count = 1, second = 1] = numbers.map((number) => Math.min(number || 1, FARTHEST_MOVE));
    const { row, column, topRow } = this;
    const moves: Record<string, [number, number]> = {
      ...{ A: [row - count, column], B: [row + count, column], C: [row, column + count], D: [row, column - count] },
      ...{ G: [row, count - 1], d: [topRow + count - 1, column], H: [topRow + count - 1, second - 1] },
    };
    if (command in moves) this.moveTo(...moves[command]);
    else if (command === "m") this.setColors(numbers);
    else if (command === "K")
      this.changed.add(Object.assign(this.lines[row], { text: this.lines[row].text.slice(0, column) }));
    else if (command === "J" && numbers[0] >= 2) {
      this.lines.length = 0;
      this.moveTo(0, 0);
    }
  }

  private control(character: string): void {
    if (character === "\n") this.moveTo(this.row + 1, 0);
    else if (character === "\r") this.column = 0;
    else if (character === "\b") this.moveTo(this.row, this.column - 1);
    else if (character === "\t") this.column += 8 - (this.column % 8);
  }

  write(output: string): void {
    const pieces = (this.unfinished + output).matchAll(PIECES);
    this.unfinished = "";
    for (const [, text, numbers, command, title, unfinished, control] of pieces) {
      if (text) this.put(text);
      else if (command) this.obey(command, numbers.split(";").map(Number));
      else if (title !== undefined) this.title = title;
      else if (unfinished) this.unfinished = unfinished;
      else this.control(control);
    }
  }

  keepLast(count: number): void {
    this.row = Math.max(this.row - this.lines.splice(0, this.lines.length - count).length, 0);
  }
}
