// Splits a command line into commands. Programs write for cmd.exe or for sh, so this reads what the two have in common,
// and a backslash is no escape, except in the `\;` that ends a `find`.

export interface Command {
  words: string[];
  /** The operator between this command and the one before. */
  after: "|" | "&&" | "||" | ";";
  input?: string;
  output?: { name: string; appends: boolean };
}

const OPERATOR = /\d?>&\d|[12&]?>>?|<|&&|\|\||[|&;]/;
/** An apostrophe quotes only at the start of a word, since Windows allows one in a name. */
const WORD = /\\;|'[^']*'|(?:"[^"]*"?|[^\s"<>|&;])+/;
const TOKEN = new RegExp(`(${OPERATOR.source})|${WORD.source}`, "g");
const SHELL_PREFIX = /^\s*(?:cmd(?:\.exe)?|command(?:\.com)?)\s*\/c\s*/i;

const unquoted = (word: string): string => (/^'.*'$/s.test(word) ? word.slice(1, -1) : word.replaceAll('"', ""));

function withoutShell(line: string): string {
  if (!SHELL_PREFIX.test(line)) return line;
  const inner = line.replace(SHELL_PREFIX, "").trimEnd();
  return /^".*"$/s.test(inner) ? inner.slice(1, -1) : inner;
}

export function parseCommandLine(line: string): Command[] {
  const commands: Command[] = [{ words: [], after: ";" }];
  let redirection = "";
  for (const [token, operator] of withoutShell(line).matchAll(TOKEN)) {
    const command = commands.at(-1)!;
    if (operator === "|" || operator === "&&" || operator === "||") commands.push({ words: [], after: operator });
    else if (operator === "&" || operator === ";") commands.push({ words: [], after: ";" });
    else if (!operator && !redirection) command.words.push(unquoted(token));
    else if (!operator && redirection === "<") command.input = unquoted(token);
    // No command here writes to stderr, so where that goes does not matter.
    else if (!operator && !redirection.startsWith("2"))
      command.output = { name: unquoted(token), appends: redirection.endsWith(">>") };
    redirection = operator && /[<>]$/.test(operator) ? operator : "";
  }
  return commands.filter(({ words, output }) => words.length > 0 || output);
}
