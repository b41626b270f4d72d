// From Ohm's matches to the syntax tree: calls with points among their arguments, as in LINE (a, b)-STEP(c, d).

import type { ActionDict, Node } from "ohm-js";
import { omittedAt } from "./expression-actions.ts";
import { each, list, maybe, phraseOf, present, span, tree } from "./ohm-nodes.ts";
import type { Argument, Expression, Point, Simple } from "./tree.ts";

const wordsOf = (context: Node, node: Node): Argument => ({
  kind: "words",
  text: phraseOf(context, node).key,
  ...span(node),
});

export const figureActions: ActionDict<unknown> = {
  Figure_plain(callee, args): Simple {
    return { kind: "call", name: phraseOf(this, callee), args: tree(this, args) };
  },
  Figure_explicit(_call, callee, _open, args, _close): Simple {
    return { kind: "call", name: phraseOf(this, callee), args: tree(this, args) };
  },
  /** Its leading words and its source image become arguments like any other. */
  Figure_triangles(callee, winding, seamless, from, _comma, source, to, others): Simple {
    const omitted = omittedAt(to);
    const words = [winding, seamless].map((word) => (present(word) ? wordsOf(this, word.child(0)) : omitted));
    const args = [...words, tree<Argument>(this, from), maybe<Argument>(this, source) ?? omitted];
    return { kind: "call", name: phraseOf(this, callee), args: [...args, ...tree<Argument[]>(this, others)] };
  },
  FigureArguments(first, _commas, others): Argument[] {
    return [tree(this, first), ...each<Argument>(this, others)];
  },
  Points(dash, points): Argument {
    const given = list<Point>(this, points);
    return { kind: "points", points: present(dash) ? [undefined, ...given] : given, ...span(this) };
  },
  Point(step, _open, x, _comma, y, _depthComma, depth, _close): Point {
    const coordinates = [tree<Expression>(this, x), tree<Expression>(this, y), ...each<Expression>(this, depth)];
    return { step: present(step), coordinates, ...span(this) };
  },
  putAction(_words): Argument {
    return wordsOf(this, this);
  },
};
