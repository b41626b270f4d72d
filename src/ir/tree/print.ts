// The IR as text, for `--emit ir` and for tests.

import { toNumber } from "../float80.ts";
import {
  type Action,
  type Expression,
  type Label,
  lineOfSite,
  type Place,
  type Procedure,
  type Program,
  type Statement,
  type Variable,
} from "./nodes.ts";
import { typeName } from "../types.ts";
import { allProcedures } from "./walk.ts";

/** Tells apart labels and variables that share a name, by a number after all but the first. */
class Names {
  private readonly given = new Map<object, string>();
  private readonly counts = new Map<string, number>();

  of(thing: Label | Variable): string {
    if (!this.given.has(thing)) {
      const count = this.counts.get(thing.name) ?? 0;
      this.counts.set(thing.name, count + 1);
      this.given.set(thing, count === 0 ? thing.name : `${thing.name}'${count}`);
    }
    return this.given.get(thing)!;
  }
}

class Printer {
  private readonly names = new Names();

  procedure({ name, parameters, result, body }: Procedure): string[] {
    const list = parameters.map(
      (each) => `${each.byReference ? "ref " : ""}${this.names.of(each)}: ${typeName(each.type)}`,
    );
    return [
      `procedure ${name}(${list.join(", ")})${result ? `: ${typeName(result.type)}` : ""}`,
      ...this.body(body),
      "",
    ];
  }

  private body(body: Statement[]): string[] {
    return body.flatMap((node) => this.statement(node)).map((line) => `  ${line}`);
  }

  private statement(node: Statement): string[] {
    switch (node.kind) {
      case "step":
        return node.actions.map(
          (action) => this.action(action) + (node.site ? `  ; line ${lineOfSite(node.site)}` : ""),
        );
      case "if": {
        const otherwise = node.otherwise.length > 0 ? ["else", ...this.body(node.otherwise)] : [];
        return [`if ${this.expression(node.condition)}`, ...this.body(node.then), ...otherwise];
      }
      case "for":
        return [
          `for ${this.place(node.counter)} in ${this.list([node.from, node.to, node.step])}`,
          ...this.body(node.body),
        ];
      case "label":
        return [`${this.names.of(node.label)}:`];
      case "switch":
        return [
          `switch ${this.expression(node.selector)}: ${node.labels.map((label) => this.names.of(label)).join(", ")}`,
        ];
      default:
        return ["label" in node && node.label ? `${node.kind} ${this.names.of(node.label)}` : node.kind];
    }
  }

  private action(action: Action): string {
    return (action.kind === "assign" ? `${this.place(action.target)} = ` : "") + this.expression(action.value);
  }

  private place(place: Place): string {
    if (place.kind === "variable") return this.names.of(place.variable);
    if (place.kind === "member") return `${this.place(place.record)}.${place.name}`;
    if (place.kind === "element") return `${this.place(place.array)}[${this.list(place.subscripts)}]`;
    return `*(${this.expression(place.address)})`;
  }

  private list(nodes: Expression[]): string {
    return nodes.map((node) => this.expression(node)).join(", ");
  }

  private expression(node: Expression): string {
    switch (node.kind) {
      case "integer":
      case "float":
        return node.type === "i32" ? String(node.value) : `${node.value}:${node.type}`;
      case "float80":
        return `${toNumber(node.value)}:f80`;
      case "text":
        return JSON.stringify(node.value);
      case "load":
        return this.place(node.place);
      case "address":
        return `&${this.place(node.place)}`;
      case "layout":
        return `layout(${typeName(node.of)})`;
      case "unary":
        return `${node.operation}.${node.type}(${this.expression(node.operand)})`;
      case "binary":
        return `${node.operation}.${node.type}(${this.list([node.left, node.right])})`;
      case "compare":
        return `(${this.expression(node.left)} ${node.relation} ${this.expression(node.right)})`;
      case "convert":
        return `${node.type}(${this.expression(node.operand)})`;
      case "conditional":
        return `(${this.expression(node.test)} ? ${this.expression(node.then)} : ${this.expression(node.otherwise)})`;
      case "join":
        return `join(${this.list(node.parts)})`;
      case "call":
        return `@${node.name}(${this.list(node.args)})`;
      case "invoke":
        return `${node.procedure.name}(${this.list(node.args)})`;
      case "sequence": {
        const [before, after] = [node.before, node.after].map((actions) =>
          actions.map((action) => this.action(action)),
        );
        return `{ ${[...before, `yield ${this.expression(node.value)}`, ...after].join("; ")} }`;
      }
    }
  }
}

export function printProgram(program: Program): string {
  return allProcedures(program)
    .flatMap((procedure) => new Printer().procedure(procedure))
    .join("\n");
}
