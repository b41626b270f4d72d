// PRINT, PRINT USING and WRITE, to the console, a file or the printer.

import { call, capture, constant, join, perform, text } from "../../ir/tree/build.ts";
import type { Action, Expression } from "../../ir/tree/nodes.ts";
import { isNumber, isText } from "../../ir/types.ts";
import { type Expression as Syntax, keywordOf, type PrintItem, type StatementOf } from "../../syntax/tree.ts";
import type { Context, Value } from "../context.ts";
import type { NumberValue } from "../expressions/conversions.ts";
import { checkFile, checkLong, checkText, checkValue } from "../expressions/expressions.ts";
import { formattable, numberToText } from "../intrinsics/number-text.ts";
import { describe } from "../message-phrases.ts";

/** Collects the actions of one statement. The runtime has each function for each target, as `consolePrint` and `filePrint`. */
class Output {
  readonly actions: Action[] = [];
  private readonly file?: Expression;

  constructor(
    private readonly context: Context,
    file?: Syntax,
    private readonly device: "console" | "printer" = "console",
  ) {
    if (file) this.file = capture(checkFile(context, file), this.actions);
  }

  emit(name: "Print" | "PrintNumber" | "Zone" | "Newline", ...args: Expression[]): void {
    this.actions.push(
      this.file ? perform(`file${name}`, this.file, ...args) : perform(`${this.device}${name}`, ...args),
    );
  }

  /** On a screen, this text may break at any character. An item of PRINT moves to the next row whole. */
  write(text: Expression): void {
    if (this.file) this.emit("Print", text);
    else this.actions.push(perform(`${this.device}Write`, text));
  }

  /** Prints TAB(n) or SPC(n), if that is what the item is. */
  emitSpacing(node: Syntax): boolean {
    const name = spacingCall(node);
    if (!name) return false;
    const count = checkLong(this.context, name.count);
    const spaces = this.file
      ? call(`file${name.runtime}`, "str", this.file, count)
      : call(`${this.device}${name.runtime}`, "str", count);
    this.emit("Print", spaces);
    return true;
  }
}

function spacingCall(node: Syntax): { runtime: string; count: Syntax } | undefined {
  const name = node.kind === "reference" ? node.parts[0] : undefined;
  const runtime = name?.args?.length === 1 && { TAB: "Tab", SPC: "Spaces" }[keywordOf(name)];
  return runtime ? { runtime, count: name.args![0] as Syntax } : undefined;
}

function checkPrintable(context: Context, node: Syntax): Value {
  const value = checkValue(context, node);
  if (isNumber(value.type) || isText(value.type)) return value;
  context.fail(node, "type-mismatch", `This is ${describe(value.type)}, which cannot be printed at once.`, {
    hint: "Print its parts one by one.",
  });
}

function printUsing(context: Context, output: Output, formatNode: Syntax, items: PrintItem[]): void {
  const written = checkText(context, formatNode);
  // A FUNCTION among the items might change the variable that holds the format.
  const format = capture(written.kind === "text" ? written : call("pin", "str", written), output.actions);
  let position = constant(0);
  for (const item of items) {
    if (item.kind === "using") context.fail(item.value, "syntax", "One PRINT can have only one USING.");
    if (item.kind !== "value" || output.emitSpacing(item.value)) continue;
    const value = checkPrintable(context, item.value);
    const operand = isText(value.type) ? value.expression : formattable(value as NumberValue);
    const name = operand.type === "str" ? "usingText" : `using${operand.type.toUpperCase()}`;
    output.write(call(name, "str", format, position, operand));
    position = capture(call("usingPosition", "i32"), output.actions);
  }
}

export function checkPrint(context: Context, { file, toPrinter, items }: StatementOf<"print">): Action[] {
  const output = new Output(context, file, toPrinter ? "printer" : "console");
  for (const [index, item] of items.entries()) {
    if (item.kind === "using") {
      printUsing(context, output, item.value, items.slice(index + 1));
      break;
    }
    if (item.kind === ",") output.emit("Zone");
    if (item.kind !== "value" || output.emitSpacing(item.value)) continue;
    const value = checkPrintable(context, item.value);
    if (isText(value.type)) output.emit("Print", value.expression);
    else output.emit("PrintNumber", numberToText(value as NumberValue));
  }
  const last = items.at(-1);
  if (!last || last.kind === "value") output.emit("Newline");
  return output.actions;
}

export function checkWrite(context: Context, { file, values, endsInComma }: StatementOf<"write">): Action[] {
  const output = new Output(context, file);
  values.forEach((node, index) => {
    const value = checkPrintable(context, node);
    const shown = isText(value.type)
      ? join(text('"'), value.expression, text('"'))
      : call("trimLeft", "str", numberToText(value as NumberValue));
    output.write(index < values.length - 1 || endsInComma ? join(shown, text(",")) : shown);
  });
  if (!endsInComma) output.emit("Newline");
  return output.actions;
}
