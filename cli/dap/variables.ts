// The protocol's numbered containers of variables. They last until the program goes on.

import type { DebugProtocol } from "@vscode/debugprotocol";
import type { Debugger } from "../../src/debug/debugger.ts";
import type { Page, Shown } from "../../src/debug/protocol.ts";

interface Container {
  frame?: number;
  holdsElements: boolean;
  list(page: Page): Promise<Shown[]>;
  /** The BASIC that names each child that has been listed, for `setVariable`. */
  expressions: Map<string, string>;
}

export class Variables {
  private readonly containers = new Map<number, Container>();
  /** Numbers are not used again, so a late request cannot be answered with another variable. */
  private lastReference = 0;

  constructor(private readonly session: Debugger) {}

  forget(): void {
    this.containers.clear();
  }

  async scopes(frame: number): Promise<DebugProtocol.Scope[]> {
    return (await this.session.scopes(frame)).map(({ name, list }) => ({
      name,
      presentationHint: name === "Locals" ? "locals" : undefined,
      variablesReference: this.add({ frame, list, holdsElements: false }),
      expensive: false,
    }));
  }

  async list({
    variablesReference,
    filter,
    start,
    count,
  }: DebugProtocol.VariablesArguments): Promise<DebugProtocol.Variable[]> {
    const { frame, holdsElements, list, expressions } = this.find(variablesReference);
    if (filter === (holdsElements ? "named" : "indexed")) return [];
    const children = await list({ start, count });
    for (const { name, expression } of children) expressions.set(name, expression);
    return children.map((child) => ({
      name: child.name,
      evaluateName: child.expression,
      ...this.describe(child, frame),
    }));
  }

  async set({
    variablesReference,
    name,
    value,
  }: DebugProtocol.SetVariableArguments): Promise<Omit<DebugProtocol.Variable, "name">> {
    const { frame, expressions } = this.find(variablesReference);
    if (!expressions.has(name)) await this.list({ variablesReference });
    const target = expressions.get(name);
    if (target === undefined) throw new Error(`There is no ${name} here.`);
    return this.describe(await this.session.assign(target, value, frame), frame);
  }

  describe({ value, type, reference, elementCount }: Shown, frame?: number): Omit<DebugProtocol.Variable, "name"> {
    const list = (page: Page): Promise<Shown[]> => this.session.children(reference, page);
    const variablesReference = reference && this.add({ frame, list, holdsElements: elementCount !== undefined });
    return { value, type, variablesReference, indexedVariables: elementCount };
  }

  private add(container: Omit<Container, "expressions">): number {
    this.containers.set(++this.lastReference, { ...container, expressions: new Map() });
    return this.lastReference;
  }

  private find(reference: number): Container {
    const container = this.containers.get(reference);
    if (!container) throw new Error("The program has gone on since this was shown.");
    return container;
  }
}
