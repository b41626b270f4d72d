// What a program asks of a page, with the worker's own device and no browser.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { Desktop } from "../../src/browser-host/worker/desktop.ts";
import { runOnStreams } from "./harness.ts";

const PAD_SIZE = 64;
const CHANGES_OF_A_PRESS = 2;

/** Each _NOTIFYPOPUP of the program's presses and releases the button that it names, as "pad", "button". */
async function runWithPads(source) {
  const pads = new Uint8Array(2 * PAD_SIZE);
  function post({ word, args }) {
    if (word === "notify") pads[(args[0] - 1) * PAD_SIZE + Number(args[1])] += CHANGES_OF_A_PRESS;
  }
  const { stdout } = await runOnStreams(source, { devices: { DESKTOP: new Desktop(post, { pads }) } });
  return stdout.trim();
}

const press = (pad, button) => `_NOTIFYPOPUP "${pad}", "${button}": _DELAY .05`;
const HANDLER = "END\nSUB Fired (n AS LONG): PRINT LTRIM$(STR$(n));: END SUB";

test("ON STRIG runs the handler of the button that is pressed", async () => {
  const traps = "ON STRIG(0) Fired 1: ON STRIG(2) Fired 2: ON STRIG(4) Fired 3: ON STRIG(8, 2) Fired 4: STRIG ON";
  const presses = [press(1, 1), press(2, 0), press(1, 5), press(1, 0), press(2, 2), press(1, 0)];
  assert.is(await runWithPads([traps, ...presses, HANDLER].join("\n")), "32141");
});

test("a press is forgotten before STRIG ON, and kept under STRIG STOP", async () => {
  const early = ['_NOTIFYPOPUP "1", "0"', "ON STRIG(0) Fired 1", '_NOTIFYPOPUP "1", "0"', "STRIG(0) ON: _DELAY .05"];
  const stopped = ["STRIG(0) STOP", press(1, 0), press(1, 0), 'PRINT "on";: STRIG(0) ON: _DELAY .05'];
  assert.is(await runWithPads([...early, ...stopped, HANDLER].join("\n")), "on1");
});

test("the zero bytes of a fixed-length title do not push a message out of its place", async () => {
  const requests = [];
  const desktop = new Desktop((request) => requests.push(request), {});
  const source = 'DIM title AS STRING * 8: MID$(title, 1) = "Hi": _NOTIFYPOPUP title, "there"';
  await runOnStreams(`CLS: ${source}`, { devices: { DESKTOP: desktop } });
  assert.equal(requests.find(({ word }) => word === "notify").args.slice(0, 2), ["Hi", "there"]);
});

test.run();
