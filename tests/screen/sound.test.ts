// The timing of sound on a host that makes none, by a clock that moves only when the program waits. The values are
// QB64-PE's, to a tenth of a second.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { runOnStreams } from "./harness.ts";

async function assertShows(source, expected) {
  const { stdout, stderr } = await runOnStreams(
    `$CONSOLE:ONLY\n${source}\nSYSTEM\nSUB Show (n#)\nPRINT USING "##.#"; n#;\nEND SUB`,
  );
  assert.is(stdout + stderr, expected);
}

test("background music queues, and foreground sound waits for all but its end", () =>
  assertShows(
    `t# = TIMER(.001): PLAY "MB T120 L4 CDEF": Show PLAY(0): Show TIMER(.001) - t#
PLAY "MF G": Show PLAY(0): Show TIMER(.001) - t#
_DELAY 1: t# = TIMER(.001): SOUND 440, 18.2: Show TIMER(.001) - t#`,
    " 2.0 0.0 0.4 2.1 0.7",
  ));

test("a recording plays, pauses, ends and loops", () =>
  assertShows(
    `h& = _SNDNEW(48000, 1, 16)
_SNDPLAY h&: _DELAY .5: Show _SNDPLAYING(h&): Show _SNDGETPOS(h&)
_SNDPAUSE h&: _DELAY .3: Show _SNDPAUSED(h&): Show _SNDGETPOS(h&)
_SNDPLAY h&: _DELAY .7: Show _SNDPLAYING(h&): Show _SNDPAUSED(h&)
_SNDLOOP h&: _DELAY 1.3: Show _SNDPLAYING(h&): Show _SNDGETPOS(h&)`,
    "-1.0 0.5-1.0 0.5 0.0 0.0-1.0 0.3",
  ));

test("a raw stream drains in real time", () =>
  assertShows("FOR i& = 1 TO 24000: _SNDRAW 0: NEXT: Show _SNDRAWLEN: _DELAY .3: Show _SNDRAWLEN", " 0.5 0.2"));

test("each open stream's samples are sent before a fatal error, and a closed stream's only once", async () => {
  const [QUEUE_SAMPLES, HEADER_SIZE] = [3, 48];
  const sent = [];
  function write(source) {
    const bytes = Uint8Array.from(source).buffer;
    const [command, handle] = new Float64Array(bytes, 0, 2);
    if (command === QUEUE_SAMPLES) sent.push([handle, ...new Float32Array(bytes, HEADER_SIZE)]);
  }
  const source = `a& = _SNDOPENRAW: b& = _SNDOPENRAW: c& = _SNDOPENRAW
_SNDRAW .25, .5, a&: _SNDRAW 1, 0, b&: _SNDRAW -1, 1, c&
_SNDCLOSE b&: ERROR 5`;
  await runOnStreams(source, { devices: { SOUND: { write } } });
  assert.equal(sent, [
    [2, 1, 0],
    [1, 0.25, 0.5],
    [3, -1, 1],
  ]);
});

test("a tune that cannot be played is error 5", async () => {
  assert.match((await runOnStreams('PLAY "O9 C"')).stderr, "test.bas:1: error 5");
});

test.run();
