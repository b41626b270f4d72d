// Traversals of the IR. A rewrite never changes a node, so one may safely appear in two places.

import type { Action, Expression, Place, Procedure, Program, Statement, Variable } from "./nodes.ts";

export interface Rewriter {
  /** Each is given a node whose children have been rewritten. */
  expression?: (node: Expression) => Expression;
  place?: (node: Place) => Place;
  action?: (node: Action) => Action;
  statement?: (node: Statement) => Statement | Statement[];
}

/** The list itself if no item changes. */
function mapList<Item>(items: Item[], rewrite: (item: Item, rewriter: Rewriter) => Item, rewriter: Rewriter): Item[] {
  let result = items;
  for (let index = 0; index < items.length; index++) {
    const rewritten = rewrite(items[index], rewriter);
    if (rewritten === items[index]) continue;
    if (result === items) result = [...items];
    result[index] = rewritten;
  }
  return result;
}

function rewriteOperands(place: Place, rewriter: Rewriter): Place {
  switch (place.kind) {
    case "variable":
      return place;
    case "member": {
      const record = rewritePlace(place.record, rewriter);
      return record === place.record ? place : { ...place, record };
    }
    case "element": {
      const subscripts = mapList(place.subscripts, rewriteExpression, rewriter);
      const array = rewritePlace(place.array, rewriter);
      return subscripts === place.subscripts && array === place.array ? place : { ...place, array, subscripts };
    }
    case "pointer": {
      const address = rewriteExpression(place.address, rewriter);
      return address === place.address ? place : { ...place, address };
    }
  }
}

function rewritePlace(place: Place, rewriter: Rewriter): Place {
  const rewritten = rewriteOperands(place, rewriter);
  return rewriter.place?.(rewritten) ?? rewritten;
}

function rewriteChildren(node: Expression, rewriter: Rewriter): Expression {
  switch (node.kind) {
    case "load":
    case "address": {
      const place = rewritePlace(node.place, rewriter);
      return place === node.place ? node : { ...node, place };
    }
    case "unary":
    case "convert": {
      const operand = rewriteExpression(node.operand, rewriter);
      return operand === node.operand ? node : { ...node, operand };
    }
    case "binary":
    case "compare": {
      const left = rewriteExpression(node.left, rewriter);
      const right = rewriteExpression(node.right, rewriter);
      return left === node.left && right === node.right ? node : { ...node, left, right };
    }
    case "conditional": {
      const [test, then, otherwise] = mapList([node.test, node.then, node.otherwise], rewriteExpression, rewriter);
      return { ...node, test, then, otherwise };
    }
    case "join": {
      const parts = mapList(node.parts, rewriteExpression, rewriter);
      return parts === node.parts ? node : { ...node, parts };
    }
    case "call":
    case "invoke": {
      const args = mapList(node.args, rewriteExpression, rewriter);
      return args === node.args ? node : { ...node, args };
    }
    case "sequence": {
      const before = mapList(node.before, rewriteAction, rewriter);
      const value = rewriteExpression(node.value, rewriter);
      return { ...node, before, value, after: mapList(node.after, rewriteAction, rewriter) };
    }
    default:
      return node;
  }
}

function rewriteExpression(node: Expression, rewriter: Rewriter): Expression {
  if (!rewriter.expression && !rewriter.place && !rewriter.action) return node;
  const rewritten = rewriteChildren(node, rewriter);
  return rewriter.expression?.(rewritten) ?? rewritten;
}

function rewriteAction(action: Action, rewriter: Rewriter): Action {
  const value = rewriteExpression(action.value, rewriter);
  let rewritten = value === action.value ? action : { ...action, value };
  if (rewritten.kind === "assign") {
    const target = rewritePlace(rewritten.target, rewriter);
    if (target !== rewritten.target) rewritten = { ...rewritten, target };
  }
  return rewriter.action?.(rewritten) ?? rewritten;
}

function rewriteParts(node: Statement, rewriter: Rewriter): Statement {
  switch (node.kind) {
    case "step": {
      const actions = mapList(node.actions, rewriteAction, rewriter);
      return actions === node.actions ? node : { ...node, actions };
    }
    case "if": {
      const condition = rewriteExpression(node.condition, rewriter);
      return {
        ...node,
        condition,
        then: rewriteBody(node.then, rewriter),
        otherwise: rewriteBody(node.otherwise, rewriter),
      };
    }
    case "for": {
      const [from, to, step] = mapList([node.from, node.to, node.step], rewriteExpression, rewriter);
      return { ...node, from, to, step, body: rewriteBody(node.body, rewriter) };
    }
    case "switch":
      return { ...node, selector: rewriteExpression(node.selector, rewriter) };
    default:
      return node;
  }
}

export function rewriteBody(body: Statement[], rewriter: Rewriter): Statement[] {
  const rewritten = mapList(body, rewriteParts, rewriter);
  return rewriter.statement ? rewritten.flatMap(rewriter.statement) : rewritten;
}

export const allProcedures = (program: Program): Procedure[] => [program.main, ...program.procedures];

export function rewriteProgram(program: Program, rewriter: Rewriter): void {
  for (const procedure of allProcedures(program)) procedure.body = rewriteBody(procedure.body, rewriter);
}

/** Swaps functions of the runtime for others. */
export function renameCalls(program: Program, names: Record<string, string>): void {
  rewriteProgram(program, {
    expression: (node) => (node.kind === "call" && node.name in names ? { ...node, name: names[node.name] } : node),
  });
}

export interface Visitor {
  expression?: (node: Expression) => void;
  /** Each place that is named, with what is done to it. */
  place?: (place: Place, use: "load" | "assign" | Expression) => void;
  statement?: (node: Statement) => void;
}

function visitOperands(place: Place, visitor: Visitor): void {
  if (place.kind === "member") visitOperands(place.record, visitor);
  if (place.kind === "pointer") visitExpression(place.address, visitor);
  if (place.kind !== "element") return;
  visitOperands(place.array, visitor);
  for (const subscript of place.subscripts) visitExpression(subscript, visitor);
}

export function visitExpression(node: Expression, visitor: Visitor): void {
  visitor.expression?.(node);
  switch (node.kind) {
    case "load":
    case "address":
      visitor.place?.(node.place, node.kind === "load" ? "load" : node);
      return visitOperands(node.place, visitor);
    case "unary":
    case "convert":
      return visitExpression(node.operand, visitor);
    case "binary":
    case "compare":
      visitExpression(node.left, visitor);
      return visitExpression(node.right, visitor);
    case "conditional":
      return [node.test, node.then, node.otherwise].forEach((child) => visitExpression(child, visitor));
    case "join":
      return node.parts.forEach((part) => visitExpression(part, visitor));
    case "call":
    case "invoke":
      return node.args.forEach((arg) => visitExpression(arg, visitor));
    case "sequence":
      visitActions(node.before, visitor);
      visitExpression(node.value, visitor);
      return visitActions(node.after, visitor);
  }
}

export function visitActions(actions: Action[], visitor: Visitor): void {
  for (const action of actions) {
    visitExpression(action.value, visitor);
    if (action.kind !== "assign") continue;
    visitor.place?.(action.target, "assign");
    visitOperands(action.target, visitor);
  }
}

export function visitBody(body: Statement[], visitor: Visitor): void {
  for (const node of body) {
    visitor.statement?.(node);
    if (node.kind === "step") visitActions(node.actions, visitor);
    if (node.kind === "switch") visitExpression(node.selector, visitor);
    if (node.kind === "if") {
      visitExpression(node.condition, visitor);
      visitBody(node.then, visitor);
      visitBody(node.otherwise, visitor);
    }
    if (node.kind === "for") {
      visitor.place?.(node.counter, "assign");
      for (const value of [node.from, node.to, node.step]) visitExpression(value, visitor);
      visitBody(node.body, visitor);
    }
  }
}

export function contains(node: Expression, test: (part: Expression) => boolean): boolean {
  let found = false;
  visitExpression(node, { expression: (part) => void (found ||= test(part)) });
  return found;
}

/** Whether it calls a SUB or FUNCTION, which may change any variable in sight. */
export const invokes = (node: Expression): boolean => contains(node, ({ kind }) => kind === "invoke");

export function calledBy({ body }: Procedure): Procedure[] {
  const called = new Set<Procedure>();
  visitBody(body, { expression: (node) => void (node.kind === "invoke" && called.add(node.procedure)) });
  return [...called];
}

/** The variable that a place is part of, unless it is reached through a pointer. */
export function rootOf(place: Place): Variable | undefined {
  if (place.kind === "member") return rootOf(place.record);
  if (place.kind === "element") return rootOf(place.array);
  return place.kind === "variable" ? place.variable : undefined;
}

/** Whether its address is worked out at run time, and so may be the stand-in that a failed check gave. */
export function isComputed(place: Place): boolean {
  return place.kind === "member" ? isComputed(place.record) : place.kind !== "variable";
}
