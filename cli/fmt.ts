import type { CommandModule } from "yargs";
import { DEFAULT_STYLE, KEYWORD_CASES, type Style } from "../src/format/style.ts";
import { DEFAULT_FLAGS, sourceOptions } from "./compiling.ts";
import { diskFiles, readRequired, writeAtomically } from "./disk.ts";
import { Failure, reportFailure } from "./failure.ts";
import { tell, writeTo } from "./messages.ts";

const WIDEST_INDENT = 64;

interface FormatFlags extends Pick<Style, "indent" | "spacing" | "keywords"> {
  files: string[];
  check?: boolean;
  stdout?: boolean;
  library?: string;
  "indent-size": number;
  "indent-subs": boolean;
}

function styleOf(flags: FormatFlags): Style {
  const { indent, spacing, keywords, "indent-size": indentSize, "indent-subs": indentSubs } = flags;
  if (!Number.isInteger(indentSize) || indentSize < 1 || indentSize > WIDEST_INDENT)
    throw new Failure(`--indent-size must be a whole number from 1 to ${WIDEST_INDENT}`, 2);
  return { indent, indentSize, indentSubs, spacing, keywords };
}

async function formatFile(path: string, style: Style, flags: FormatFlags): Promise<void> {
  const { formatBytes } = await import("../src/format/bytes.ts");
  const { CompileError } = await import("../src/source/diagnostics.ts");
  const { MOST_SOURCE_BYTES } = await import("../src/source/limits.ts");
  const before = readRequired(path, MOST_SOURCE_BYTES);
  const options = sourceOptions({ ...DEFAULT_FLAGS, file: path, library: flags.library });
  let formatted;
  try {
    formatted = formatBytes(before, { ...options, path, files: diskFiles(path), style });
  } catch (error) {
    throw error instanceof CompileError ? new Failure(`cannot format ${path}: ${error.message}`) : error;
  }
  const { bytes, unparsedLines } = formatted;
  for (const line of unparsedLines)
    tell(`${path}:${line}: warning: This line has a syntax error, and is left as it is.\n`);
  if (flags.stdout) return writeTo(process.stdout, bytes);
  if (Buffer.compare(before, bytes) === 0) return;
  if (!flags.check) return writeAtomically(path, bytes);
  writeTo(process.stdout, `${path}\n`);
  process.exitCode = 1;
}

export const fmtCommand: CommandModule<object, FormatFlags> = {
  command: "fmt <files..>",
  describe: "Format source files in place, as QB64-PE does",
  builder: (yargs) =>
    yargs
      .positional("files", { type: "string", array: true, demandOption: true, describe: ".bas, .bi or .bm files" })
      .option("check", { type: "boolean", describe: "Only list the files that would change, and exit 1 if any would" })
      .option("stdout", { type: "boolean", conflicts: "check", describe: "Print the result, and change no file" })
      .option("keywords", {
        choices: KEYWORD_CASES,
        default: DEFAULT_STYLE.keywords,
        requiresArg: true,
        describe: "Write keywords as Print, PRINT or print",
      })
      .option("indent", { type: "boolean", default: DEFAULT_STYLE.indent, describe: "Indent blocks; or --no-indent" })
      .option("indent-size", {
        type: "number",
        default: DEFAULT_STYLE.indentSize,
        requiresArg: true,
        describe: "Spaces for each level",
      })
      .option("indent-subs", {
        type: "boolean",
        default: DEFAULT_STYLE.indentSubs,
        describe: "Indent SUBs and FUNCTIONs; or --no-indent-subs",
      })
      .option("spacing", {
        type: "boolean",
        default: DEFAULT_STYLE.spacing,
        describe: "Put single spaces between the parts of a statement; or --no-spacing",
      })
      .option("library", { type: "string", requiresArg: true, describe: "The global library, as for qbwasm check" })
      .example("$0 fmt game.bas sprites.bi sprites.bm", "Each file that is included must be named too")
      .example("$0 fmt --check game.bas", "For continuous integration"),
  async handler(flags) {
    const style = styleOf(flags);
    // A file that cannot be formatted does not stop the others.
    for (const path of flags.files) await formatFile(path, style, flags).catch(reportFailure);
  },
};
