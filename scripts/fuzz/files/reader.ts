// Gives damaged files to a BASIC program that reads them. It must end, report no error, and read an intact file after
// each damaged one just as it did before, which shows that no reader has written outside its own memory.

import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildModule, CLI, TIME_LIMIT_MS } from "../building.ts";
import { Dice } from "../dice.ts";
import type { Outcome, Target } from "../targets.ts";

export interface Reader {
  casesInARound: number;
  /** The body of a FUNCTION that reads `bytes$`, and sets `summary$` from all that it found. */
  reading: string;
  intact(): Buffer;
  damaged(dice: Dice): Buffer;
}

const programFor = ({ casesInARound, reading }: Reader): string => `$CONSOLE:ONLY
intact$ = _READFILE$("intact"): expected$ = Examine$(intact$)
IF expected$ = "" THEN PRINT "the intact file is refused": SYSTEM 1
FOR index = VAL(COMMAND$) TO ${casesInARound - 1}
  _WRITEFILE "progress", _TOSTR$(index)
  IF Examine$(_READFILE$(_TOSTR$(index))) <> "" THEN PRINT "+";
  IF Examine$(intact$) <> expected$ THEN PRINT "the intact file now reads differently": SYSTEM 1
NEXT
SYSTEM
FUNCTION Examine$ (bytes$)
${reading}
Examine$ = summary$
END FUNCTION
FUNCTION Checksum$ (block AS _MEM)
  contents$ = SPACE$(block.SIZE): IF block.SIZE THEN _MEMGET block, block.OFFSET, contents$
  Checksum$ = STR$(_CRC32(contents$))
END FUNCTION`;

export function readerTarget(reader: Reader): Target {
  const { casesInARound } = reader;
  let module: Promise<Uint8Array> | undefined;
  async function round(seed: number, folder: string): Promise<Outcome> {
    const dice = new Dice(seed);
    writeFileSync(join(folder, "reader.wasm"), await (module ??= buildModule(programFor(reader), { optimize: false })));
    writeFileSync(join(folder, "intact"), reader.intact());
    for (let index = 0; index < casesInARound; index++) writeFileSync(join(folder, `${index}`), reader.damaged(dice));
    const findings: string[] = [];
    let accepted = 0;
    for (let first = 0; first < casesInARound; first++) {
      rmSync(join(folder, "progress"), { force: true });
      const command = [CLI, "run", "reader.wasm", "--", `${first}`];
      const options = { cwd: folder, encoding: "latin1", timeout: TIME_LIMIT_MS, killSignal: "SIGKILL" } as const;
      const { status, signal, stdout, stderr } = spawnSync(process.execPath, command, options);
      accepted += stdout.split("+").length - 1;
      if (status === 0) break;
      const complaint = signal ? "no end" : stdout.replaceAll("+", "") + stderr;
      if (!existsSync(join(folder, "progress"))) throw new Error(complaint);
      first = Number(readFileSync(join(folder, "progress"), "latin1"));
      findings.push(`file ${first}: ${complaint.trim()}`);
    }
    return { findings, accepted };
  }
  return { casesInARound, round };
}
