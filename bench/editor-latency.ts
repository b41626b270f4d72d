// Times `qbwasm lsp` as an editor sees it, from sending an edit or a request until the answer has arrived.

import { readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { showProgress } from "../cli/progress.ts";
import { LspClient, uriOf } from "../scripts/lsp-client.ts";
import { largeProgram, SeededRandom } from "./large-program.ts";
import type { Report, Request } from "./report.ts";
import { formatTable, median, wholeText } from "./tables.ts";

const SIZES = [2000, 20_000];
/** The line to type. It is typed a character at a time, so most of its versions are errors. */
const TYPED = "PRINT LEFT$(message$, 3)";
const RANDOM_PLACES = 10_000;
/** As VS Code does, the client takes one range for a whole list of completions. */
const CAPABILITIES = { textDocument: { completion: { completionList: { itemDefaults: ["editRange"] } } } };

/** Times are in milliseconds, and each list has one for each keystroke. */
interface Typing {
  program: string;
  opening: number;
  completion: number[];
  diagnostics: number[];
}

interface Probing {
  program: string;
  /** For each kind of request: its times, and how many of its answers were not empty. */
  requests: Record<string, { median: number; slowest: number; answered: number }>;
}

async function timed<Answer>(work: () => Promise<Answer>): Promise<[milliseconds: number, answer: Answer]> {
  const start = performance.now();
  const answer = await work();
  return [performance.now() - start, answer];
}

/** Types a new line in the middle of the program. As in an editor, each keystroke also asks for completions. */
async function type(
  client: LspClient,
  uri: string,
  rows: string[],
): Promise<Pick<Typing, "completion" | "diagnostics">> {
  const line = rows.length >> 1;
  const insert = (text: string, character: number): Promise<void> =>
    client.change(uri, text, { start: { line, character }, end: { line, character } });
  await insert("\n", 0);
  await client.diagnostics(uri);
  const [completion, diagnostics]: number[][] = [[], []];
  for (const [index, character] of [...TYPED].entries()) {
    const start = performance.now();
    await insert(character, index);
    await client.ask("completion", uri, { line, character: index + 1 });
    completion.push(performance.now() - start);
    await client.diagnostics(uri);
    diagnostics.push(performance.now() - start);
  }
  return { completion, diagnostics };
}

async function probe(client: LspClient, uri: string, rows: string[]): Promise<Probing["requests"]> {
  const random = new SeededRandom();
  const places = Array.from({ length: RANDOM_PLACES }, () => {
    const line = random.below(rows.length);
    return { line, character: random.below(rows[line].length + 1) };
  });
  const requests: Probing["requests"] = {};
  for (const method of ["hover", "definition", "completion"]) {
    const times: number[] = [];
    let answered = 0;
    for (const place of places) {
      const [time, answer] = await timed(() => client.ask<{ items?: unknown[] } | null>(method, uri, place));
      times.push(time);
      if (answer && answer.items?.length !== 0) answered++;
    }
    requests[method] = { median: median(times), slowest: Math.max(...times), answered };
  }
  return requests;
}

async function measure(program: string, file: string, probes?: Probing[]): Promise<Typing> {
  const [client, uri, text] = [new LspClient(), uriOf(file), readFileSync(file, "latin1")];
  const rows = text.split(/\r?\n/);
  try {
    await client.initialize(dirname(file), CAPABILITIES);
    showProgress(`${program}: opening`);
    const [opening] = await timed(() => client.open(uri, text).then(() => client.diagnostics(uri)));
    showProgress(`${program}: asking at random places`);
    probes?.push({ program, requests: await probe(client, uri, rows) });
    showProgress(`${program}: typing`);
    const typing = await type(client, uri, rows);
    if (client.complaints.length > 0) throw new Error(client.complaints[0]);
    return { program, opening, ...typing };
  } finally {
    client.kill();
  }
}

function tabulate(typings: Typing[], probes: Probing[]): string[] {
  const spread = (times: number[]): string[] => [median(times), Math.max(...times)].map(wholeText);
  const typing = formatTable([
    ["program", "opening, ms", "diagnostics, ms", "slowest", "completion, ms", "slowest"],
    ...typings.map((each) => [
      each.program,
      wholeText(each.opening),
      ...spread(each.diagnostics),
      ...spread(each.completion),
    ]),
  ]);
  const probing = probes.map(({ program, requests }) =>
    formatTable([
      [`${wholeText(RANDOM_PLACES)} places in ${program}`, "ms", "slowest", "answers that are not empty"],
      ...Object.entries(requests).map(([method, each]) => [
        method,
        each.median.toFixed(1),
        wholeText(each.slowest),
        wholeText(each.answered),
      ]),
    ]),
  );
  return [typing, ...probing];
}

/** The suite of editor latencies. `words` are the paths of more programs, which are also queried at random places. */
export async function editorLatency({ words, root }: Request): Promise<Report> {
  const [typings, probes]: [Typing[], Probing[]] = [[], []];
  for (const lines of SIZES) {
    const file = join(root, `lines-${lines}.bas`);
    writeFileSync(file, largeProgram(lines));
    typings.push(await measure(`${wholeText(lines)} lines`, file));
  }
  for (const path of words) typings.push(await measure(basename(path), resolve(path), probes));
  return { results: { typings, probes }, tables: tabulate(typings, probes) };
}
