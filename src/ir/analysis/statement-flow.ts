// A procedure's statements in one list, with the jumps between them. The summary of the program is made before any
// graph is, and uses this to see what a handler can reach and which statements are in loops.

import type { Label, Statement } from "../tree/nodes.ts";

interface Line {
  /** An IF stands here without its arms. */
  statement: Statement;
  jumps: Label[];
}

export class StatementFlow {
  readonly lines: Line[] = [];
  private readonly positions = new Map<Label, number>();

  /** FOR loops must have been expanded. */
  constructor(body: Statement[]) {
    this.addBody(body);
  }

  private addBody(body: Statement[]): void {
    for (const statement of body) {
      if (statement.kind === "label") {
        this.positions.set(statement.label, this.lines.length);
      } else if (statement.kind === "if") {
        const [otherwise, end] = [{ name: "else" }, { name: "end_if" }];
        this.lines.push({ statement: { ...statement, then: [], otherwise: [] }, jumps: [otherwise] });
        this.addBody(statement.then);
        if (statement.otherwise.length > 0) this.addBody([{ kind: "goto", label: end }]);
        this.positions.set(otherwise, this.lines.length);
        this.addBody(statement.otherwise);
        this.positions.set(end, this.lines.length);
      } else {
        const label = "label" in statement ? statement.label : undefined;
        this.lines.push({ statement, jumps: statement.kind === "switch" ? statement.labels : label ? [label] : [] });
      }
    }
  }

  private targetsOf({ jumps }: Line): number[] {
    return jumps.map((label) => this.positions.get(label)!);
  }

  /**
   * What can run when the main module is entered at those labels while it is already running. A RETURN ends a
   * subroutine that this run started. With none open, it takes an outer run's, and may go on after any GOSUB.
   */
  reachedFrom(entries: Label[]): Statement[] {
    const outside = new Set(entries.map((label) => this.positions.get(label)!));
    const inside = new Set<number>();
    let takesOuter = false;
    for (let count = -1; count !== outside.size + inside.size;) {
      count = outside.size + inside.size;
      for (const reached of [outside, inside]) {
        for (const position of reached) {
          const line = this.lines[position];
          const kind = line?.statement.kind;
          if (!line || kind === "leave") continue;
          for (const target of this.targetsOf(line))
            (kind === "gosub" ? inside : kind === "return" ? outside : reached).add(target);
          if (kind !== "goto" && (kind !== "return" || reached === outside)) reached.add(position + 1);
          if (kind !== "return" || reached === inside || takesOuter) continue;
          takesOuter = true;
          this.lines.forEach(({ statement }, index) => statement.kind === "gosub" && outside.add(index + 1));
        }
      }
    }
    return this.lines
      .filter((_, position) => outside.has(position) || inside.has(position))
      .map(({ statement }) => statement);
  }

  /** For each line, how many loops hold it. A subroutine that is called from a loop, or from another, counts as one. */
  loopDepths(): number[] {
    const ends = new Map<number, number>();
    this.lines.forEach((line, position) => {
      if (line.statement.kind === "gosub") return;
      for (const target of this.targetsOf(line)) if (target <= position) ends.set(target, position);
    });
    const depths = this.countSpans([...ends]);
    const nextReturns: number[] = [];
    for (let position = this.lines.length - 1; position >= 0; position--)
      nextReturns[position] = this.lines[position].statement.kind === "return" ? position : nextReturns[position + 1];
    const inThoseCalledFrom = (isCaller: (position: number) => boolean): number[] => {
      const starts = this.lines.flatMap((line, position) =>
        line.statement.kind === "gosub" && isCaller(position) ? this.targetsOf(line) : [],
      );
      return this.countSpans([...new Set(starts)].map((start) => [start, nextReturns[start] ?? start]));
    };
    const inAny = inThoseCalledFrom(() => true);
    const inRepeated = inThoseCalledFrom((position) => depths[position] + inAny[position] > 0);
    return depths.map((depth, position) => depth + Math.min(1, inRepeated[position]));
  }

  private countSpans(spans: number[][]): number[] {
    const changes = Array<number>(this.lines.length + 2).fill(0);
    for (const [first, last] of spans) {
      changes[first]++;
      changes[last + 1]--;
    }
    let open = 0;
    return this.lines.map((_, position) => (open += changes[position]));
  }
}
