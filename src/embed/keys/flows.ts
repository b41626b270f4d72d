// Where a program's values go: every assignment and argument, as an edge between cells. The order of statements is
// ignored. A cell is a variable, a whole array, or one member of all the records of a TYPE.

import { double } from "../../ir/tree/build.ts";
import type {
  Action,
  Expression,
  ForLoop,
  Place,
  Procedure,
  Program,
  Statement,
  Variable,
} from "../../ir/tree/nodes.ts";
import { visitBody } from "../../ir/tree/walk.ts";
import { dataItems } from "../survey.ts";
import type { Constant, Reading } from "./keyboard.ts";
import { literalOf } from "./operations.ts";

export class Cell {
  /** The expressions that are assigned or passed to the cell. */
  readonly sources: Expression[] = [];
  /** For a parameter, the cells that callers pass by reference, and so assign through it. */
  readonly arguments = new Set<Cell>();
  /** The readings of the keyboard that the cell may hold. */
  readonly readings: Reading[] = [];
  /** For an array of key states, the readings that are used as its subscript. */
  readonly subscriptReadings: Reading[] = [];
  constants?: Constant[];
}

export interface Flow {
  target: Cell;
  value: Expression;
  /** The target of an assignment. An argument has none. */
  place?: Place;
}

/** A FOR loop over more values than this is taken to scan the whole keyboard. */
const LONGEST_RUN = 10;

/** The array or variable behind an argument that is passed by reference. */
function placePassed(argument: Expression): Place | undefined {
  const address = argument.kind === "call" && argument.name === "describeArray" ? argument.args[0] : argument;
  return address.kind === "address" ? address.place : undefined;
}

export class Flows {
  readonly all: Flow[] = [];
  /** The procedures that the program can reach. */
  readonly procedures: Set<Procedure>;
  data: string[] = [];
  private readonly cells = new Map<Variable | string, Cell>();

  constructor({ main }: Program) {
    this.procedures = new Set([main]);
    const expression = (node: Expression): void => {
      if (node.kind === "sequence") this.addActions([...node.before, ...node.after]);
      if (node.kind === "invoke") this.addCall(node.procedure, node.args);
      if (node.kind === "call" && node.name === "registerData") this.data = [...dataItems(node.args[0])];
    };
    const statement = (node: Statement): void => {
      if (node.kind === "step") this.addActions(node.actions);
      if (node.kind === "for") this.addCounter(node);
    };
    for (const { body } of this.procedures) visitBody(body, { expression, statement });
  }

  cellFor(owner: Variable | string): Cell {
    if (!this.cells.has(owner)) this.cells.set(owner, new Cell());
    return this.cells.get(owner)!;
  }

  cellOf(place: Place): Cell | undefined {
    if (place.kind === "variable") return this.cellFor(place.variable);
    if (place.kind === "element") return this.cellOf(place.array);
    const isMember = place.kind === "member" && place.record.type.kind === "record";
    return isMember ? this.cellFor(`${(place.record.type as { name: string }).name}.${place.name}`) : undefined;
  }

  /** The cell that an expression reads, if the expression does nothing else. */
  cellRead(node: Expression): Cell | undefined {
    if (node.kind === "load") return this.cellOf(node.place);
    return node.kind === "invoke" && node.procedure.result ? this.cellFor(node.procedure.result) : undefined;
  }

  private add(target: Cell | undefined, value: Expression, place?: Place): void {
    if (!target) return;
    target.sources.push(value);
    this.all.push({ target, value, place });
  }

  private addActions(actions: Action[]): void {
    for (const action of actions)
      if (action.kind === "assign") this.add(this.cellOf(action.target), action.value, action.target);
  }

  private addCall(procedure: Procedure, args: Expression[]): void {
    this.procedures.add(procedure);
    for (const [index, argument] of args.entries()) {
      const parameter = this.cellFor(procedure.parameters[index]);
      const place = placePassed(argument);
      const passed = place && this.cellOf(place);
      if (passed) parameter.arguments.add(passed);
      this.add(parameter, place ? { kind: "load", type: argument.type, place } : argument);
    }
  }

  private addCounter({ counter, from, to }: ForLoop): void {
    const [first, last] = [from, to].map((bound) => Number(literalOf(bound)));
    if (!(last - first < LONGEST_RUN)) return;
    for (let value = first; value <= last; value++) this.add(this.cellOf(counter), double(value));
  }
}
