// The lengths of music files, and the samples that _MEMSOUND decodes, under Node and wasmtime.
import { readFileSync } from "node:fs";
import { test } from "uvu";
import { assertPrints, buildProject, lines } from "../support/projects.ts";
import { MUS_FILE, TRACKERS, XMI_FILE } from "../support/sounds.ts";

/** Each case is a file and the line that `statements` print for it, with its handle in `h&`. */
async function assertEach(cases, statements) {
  const names = Object.keys(cases);
  const source = lines(
    "$CONSOLE:ONLY",
    ...names.flatMap((name, index) => [`$EMBED:'${name}','f${index}'`, `Show "${name}", _EMBEDDED$("f${index}")`]),
    'SYSTEM\nSUB Show (name$, file$)\nh& = _SNDOPEN(file$, "memory"): PRINT name$; " ";',
    statements,
    "END SUB",
  );
  const files = Object.fromEntries(names.map((name) => [name, cases[name][0]]));
  const module = await buildProject({ "test.bas": source, ...files }, { optimize: false });
  await assertPrints(module, lines(...names.map((name) => `${name} ${cases[name][1]}`)));
}

const effects = (byRow) => Object.fromEntries(Object.entries(byRow).map(([row, effect]) => [row, { effect }]));

/** A row lasts 120 ms at first. Each has its patterns for MOD and XM, those for S3M and IT, its orders and its length. */
const SONGS = {
  plain: [[{}, {}], [{}, {}], [0, 1, 0], 3 * 64 * 120],
  speed: [[{ 32: "F03" }], [{ 32: "A03" }], [0, 0], 32 * 120 + 96 * 60],
  tempo: [[{ 0: "FFA" }], [{ 0: "TFA" }], [0], 64 * 60],
  break: [[{ 9: "D05" }, {}], [{ 9: "C05" }, {}], [0, 1], (10 + 59) * 120],
  "jump-back": [[{}, { 3: "B00" }], [{}, { 3: "B00" }], [0, 1, 0], (64 + 4) * 120],
  loop: [[{ 4: "E60", 7: "E62" }], [{ 4: "SB0", 7: "SB2" }], [0], (64 + 8) * 120],
  delay: [[{ 0: "EE3" }], [{ 0: "SE3" }], [0], (64 + 3) * 120],
};

test("music lasts as long as its effects make it", () => {
  const cases = {};
  for (const [title, [numbered, lettered, orders, length]] of Object.entries(SONGS))
    for (const [kind, make] of Object.entries(TRACKERS))
      cases[`${title}.${kind}`] = [
        make((["mod", "xm"].includes(kind) ? numbered : lettered).map(effects), orders),
        length,
      ];
  return assertEach(
    {
      ...cases,
      "decimal-break.s3m": [TRACKERS.s3m([effects({ 0: "C20" }), {}], [0, 1]), (1 + 44) * 120],
      "hex-break.it": [TRACKERS.it([effects({ 0: "C20" }), {}], [0, 1]), (1 + 32) * 120],
      "marks.it": [TRACKERS.it([{}], [0, 254, 0, 255, 0]), 2 * 64 * 120],
      "cut-short.mod": [TRACKERS.mod([{}], [0]).slice(0, 1500), 0],
      "song.mus": [MUS_FILE, 2980],
      "song.xmi": [XMI_FILE, 3000],
    },
    "PRINT _TOSTR$(CLNG(1000 * _SNDLEN(h&)))",
  );
});

const recording = (name) => readFileSync(`tests/sounds/${name}`, "latin1");

test("_MEMSOUND gives the sines of each kind of recording as floats, at 48,000 frames a second", () => {
  // Each shows its type, the size of a frame, its frames, and whether it is within 5% of what was encoded.
  const files = (name, expected) =>
    ["ogg", "mp3", "flac"].map((kind) => [`${name}.${kind}`, [recording(`${name}.${kind}`), expected]]);
  return assertEach(
    Object.fromEntries([...files("tones", " 260  8  9600 -1 "), ...files("late", " 260  4  9600 -1 ")]),
    `DIM m AS _MEM: m = _MEMSOUND(_SNDCOPY(h&))
size& = VAL(STR$(m.ELEMENTSIZE)): frames& = VAL(STR$(m.SIZE)) \\ size&
FOR frame& = 0 TO frames& - 1
  t# = frame& / 48000
  FOR side& = 0 TO size& \\ 4 - 1
    IF side& THEN wanted# = SIN(_PI(3000) * t#) / 4 ELSE wanted# = SIN(_PI(1000) * t#) / 2
    IF size& = 4 AND t# < .1 THEN wanted# = 0
    power# = power# + wanted# ^ 2
    noise# = noise# + (_MEMGET(m, m.OFFSET + size& * frame& + 4 * side&, SINGLE) - wanted#) ^ 2
  NEXT
NEXT
PRINT m.TYPE; size&; frames&; SQR(noise# / power#) < .05`,
  );
});

test.run();
