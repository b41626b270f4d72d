// From Ohm's matches to the syntax tree: control flow, calls, input and output.
// An action returns one statement, or several where one stands for more (`NEXT j, i`, `THEN 100`).

import type { ActionDict, Node } from "ohm-js";
import { readData } from "./data.ts";
import { omittedAt, operatorOf } from "./expression-actions.ts";
import { each, list, maybe, nameOf, phraseOf, present, span, tree, unquote, written } from "./ohm-nodes.ts";
import type {
  Argument,
  BlockName,
  CaseTest,
  Comparison,
  Delimiter,
  ExitTarget,
  Expression,
  LoopTest,
  Name,
  PrintItem,
  Reference,
  Simple,
} from "./tree.ts";

type InputSource = { file?: Expression; prompt?: string; asks: boolean; stays?: boolean };

function withJump(context: Node, lead: Delimiter, lineNumber: Node): (Simple | Delimiter)[] {
  return [lead, ...each<Name>(context, lineNumber).map((label): Simple => ({ kind: "goto", label }))];
}

function second(this: Node, _first: Node, value: Node): unknown {
  return tree(this, value);
}

const controlActions: ActionDict<unknown> = {
  Lead_if(_if, condition, _then, lineNumber) {
    return withJump(this, { kind: "if", condition: tree(this, condition) }, lineNumber);
  },
  Lead_ifGoto(_if, condition, _goto): Delimiter {
    return { kind: "if", condition: tree(this, condition) };
  },
  Lead_elseIf(_elseIf, condition, _then, lineNumber) {
    return withJump(this, { kind: "elseIf", condition: tree(this, condition) }, lineNumber);
  },
  Lead_else(_else, lineNumber) {
    return withJump(this, { kind: "else" }, lineNumber);
  },
  Control_end: (_end, name): Delimiter => ({ kind: "close", block: name.sourceString as BlockName }),
  Control_endIf: (_endIf): Delimiter => ({ kind: "close", block: "IF" }),
  Control_for(_for, counter, _is, first, _to, last, step): Delimiter {
    const [from, to] = [tree<Expression>(this, first), tree<Expression>(this, last)];
    return { kind: "for", range: { counter: tree(this, counter), from, to, step: maybe(this, step) } };
  },
  Step: second,
  Control_next(_next, names, _comma): Delimiter[] {
    const counters = list<Reference>(this, names);
    return (counters.length > 0 ? counters : [undefined]).map((counter) => ({ kind: "close", block: "FOR", counter }));
  },
  Control_caseElse: (_case, _else): Delimiter => ({ kind: "case" }),
  Control_case(_case, tests): Delimiter {
    return { kind: "case", tests: list(this, tests) };
  },
  CaseTest_compare(_is, operator, value): CaseTest {
    return { operator: operatorOf(operator) as Comparison, value: tree(this, value) };
  },
  CaseTest_range(from, _to, to): CaseTest {
    return { operator: "TO", from: tree(this, from), to: tree(this, to) };
  },
  CaseTest_equal(value): CaseTest {
    return { operator: "=", value: tree(this, value) };
  },
  Control_do(_do, test): Delimiter {
    return { kind: "do", word: "DO", test: maybe(this, test) };
  },
  Control_loop(_loop, test): Delimiter {
    return { kind: "close", block: "DO", test: maybe(this, test) };
  },
  LoopTest(word, condition): LoopTest {
    return { until: word.sourceString === "UNTIL", condition: tree(this, condition) };
  },
  Control_while(_while, condition): Delimiter {
    return { kind: "do", word: "WHILE", test: { until: false, condition: tree(this, condition) } };
  },
  Control_wend: (_wend): Delimiter => ({ kind: "close", block: "WHILE" }),
  Control_select(_select, word, value): Delimiter {
    return { kind: "select", every: word.sourceString === "EVERYCASE", value: tree(this, value) };
  },
  Control_exit: (_exit, target): Simple => ({ kind: "exit", target: target.sourceString as ExitTarget }),
  Control_continue: (_continue): Simple => ({ kind: "continue" }),
  Control_stop(word, code): Simple {
    return { kind: "stop", word: word.sourceString, code: maybe(this, code) };
  },

  Jump_to(word, label): Simple {
    return { kind: word.sourceString === "GOTO" ? "goto" : "gosub", label: tree<Name>(this, label) };
  },
  Jump_return(_return, label): Simple {
    return { kind: "return", label: maybe(this, label) };
  },
  Jump_resumeNext: (_resume, _next): Simple => ({ kind: "resumeNext" }),
  Jump_resume(_resume, label): Simple {
    return { kind: "resume", label: maybe(this, label) };
  },
  Jump_onError(_on, _error, _goto, push, label): Simple {
    return { kind: "onError", label: tree(this, label), push: present(push) };
  },
  Jump_on(_on, selector, word, first, _commas, others): Simple {
    const labels = [tree<Name>(this, first), ...each<Name>(this, others)];
    return { kind: "on", selector: tree(this, selector), gosub: word.sourceString === "GOSUB", labels };
  },
  Jump_onEventGosub(_on, source, args, _gosub, label): Simple {
    const target = tree<Name>(this, label);
    return { kind: "onEvent", source: nameOf(this, source), args: tree(this, args), gosub: true, target };
  },
  Jump_onEventSub(_on, source, args, name, value): Simple {
    const [target, argument] = [tree<Name>(this, name), maybe<Expression>(this, value)];
    return { kind: "onEvent", source: nameOf(this, source), args: tree(this, args), gosub: false, target, argument };
  },
  Jump_switchEvent(source, args, word): Simple {
    const state: Argument = { kind: "words", text: word.sourceString, ...span(word) };
    return { kind: "call", name: nameOf(this, source), args: [state, ...(maybe<Argument[]>(this, args) ?? [])] };
  },
  OptionalLabel(label): Name | undefined {
    return maybe(this, label);
  },
};

const callActions: ActionDict<unknown> = {
  Assignment(_let, target, _is, value): Simple {
    return { kind: "assign", target: tree(this, target), value: tree(this, value) };
  },
  Call_explicit(_call, name, args): Simple {
    return { kind: "call", name: tree(this, name), args: maybe(this, args) ?? [], mayBeLabel: false };
  },
  Call_segment(callee, _is, segment): Simple {
    return { kind: "call", name: phraseOf(this, callee), args: each(this, segment) };
  },
  Call_plain(callee, args): Simple {
    return { kind: "call", name: phraseOf(this, callee), args: tree(this, args) };
  },
};

const transferActions: ActionDict<unknown> = {
  Transfer_print(_print, file, items): Simple {
    return { kind: "print", file: maybe(this, file), items: each(this, items) };
  },
  Transfer_lprint(_lprint, items): Simple {
    return { kind: "print", toPrinter: true, items: each(this, items) };
  },
  /** _HIDE adds nothing to _DONTWAIT. */
  Transfer_shell(word, options, command): Simple {
    const text = options.children.some((option) => option.sourceString === "_DONTWAIT") ? "_DONTWAIT" : "_HIDE";
    const option: Argument = { kind: "words", text, ...span(options.child(0)) };
    return { kind: "call", name: nameOf(this, word), args: [option, ...each<Argument>(this, command)] };
  },
  Channel(_hash, file, _comma): Expression {
    return tree(this, file);
  },
  File: second,
  PrintItem_semicolon: (_semicolon): PrintItem => ({ kind: ";" }),
  PrintItem_comma: (_comma): PrintItem => ({ kind: "," }),
  PrintItem_using(_using, format, _semicolon): PrintItem {
    return { kind: "using", value: tree(this, format) };
  },
  /** Nothing is subtracted from a string, so `PRINT "a" -1` has two items. */
  PrintItem_beforeSign(string, _sign): PrintItem {
    return { kind: "value", value: tree(this, string) };
  },
  PrintItem_value(value): PrintItem {
    return { kind: "value", value: tree(this, value) };
  },
  Transfer_write(_write, file, values, comma): Simple {
    return { kind: "write", file: maybe(this, file), values: list(this, values), endsInComma: present(comma) };
  },
  Transfer_input(line, _input, source, targets, _comma): Simple {
    return {
      kind: "input",
      wholeLine: present(line),
      ...tree<InputSource>(this, source),
      targets: list(this, targets),
    };
  },
  InputSource_file(_hash, file, _comma): InputSource {
    return { file: tree(this, file), asks: false };
  },
  InputSource_prompt(stay, prompt, separator): InputSource {
    return { prompt: unquote(written(this, prompt)), asks: separator.sourceString === ";", stays: present(stay) };
  },
  InputSource_plain: (stay): InputSource => ({ asks: true, stays: present(stay) }),
  Transfer_read(_read, targets): Simple {
    return { kind: "read", targets: list(this, targets) };
  },
  data(_data, _first, _commas, _others): Simple {
    return readData(written(this, this));
  },
  Transfer_restore(_restore, label): Simple {
    return { kind: "restore", label: maybe(this, label) };
  },
  Transfer_open(_open, path, mode, access, lock, _as, file, length): Simple {
    const words = (node: Node): string | undefined => node.children[0]?.sourceString.replace(/\s+/g, " ");
    return {
      kind: "open",
      path: tree(this, path),
      mode: words(mode),
      access: words(access),
      lock: words(lock),
      file: tree(this, file),
      length: maybe(this, length),
    };
  },
  RecordLength(_len, _is, length): Expression {
    return tree(this, length);
  },
  Transfer_openOldStyle(open, mode, _comma, args): Simple {
    return { kind: "call", name: nameOf(this, open), args: [tree(this, mode), ...tree<Argument[]>(this, args)] };
  },
  /** A # with no number names no file, so `CLOSE #` closes none. */
  Transfer_closeUnnumbered(word, files, _commas, hash, _boundary): Simple {
    const args: Argument[] = [...each<Argument>(this, files), omittedAt(hash)];
    return { kind: "call", name: nameOf(this, word), args };
  },
  Transfer_field(_field, file, _commas, widths, _as, targets): Simple {
    const fields = each<Expression>(this, widths).map((width, index) => ({
      width,
      target: tree<Reference>(this, targets.child(index)),
    }));
    return { kind: "field", file: tree(this, file), fields };
  },
  Transfer_align(word, target, _is, value): Simple {
    return { kind: "align", right: word.sourceString === "RSET", target: tree(this, target), value: tree(this, value) };
  },
  Transfer_rename(word, from, _as, to): Simple {
    return { kind: "call", name: nameOf(this, word), args: [tree(this, from), tree(this, to)] };
  },
};

export const statementActions: ActionDict<unknown> = { ...controlActions, ...callActions, ...transferActions };
