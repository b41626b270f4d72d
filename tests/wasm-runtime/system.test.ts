import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { errorOf, startMachine } from "../host/machine.ts";
import { checkProperty } from "../support/property.ts";

test("COMMAND$ gives the arguments", () => {
  const { basic, text } = startMachine({ args: ["a b", "", "c"] });
  assert.is(text.commandLine(), "a b  c");
  assert.is(basic.commandCount(), 3);
  assert.equal(
    [-1, 0, 1, 2, 3, 4].map((i) => text.commandWord(i)),
    ["", "game.bas", "a b", "", "c", ""],
  );
  assert.is(startMachine().text.commandLine(), "");
});

test("the environment can be changed, and hides the host's settings", () => {
  const { basic, text } = startMachine({ environment: ["AB=1", "A=x=y"] });
  assert.is(text.environmentValue("A"), "x=y");
  assert.is(text.environmentValue("QBWASM_HOST_WORKING_FOLDER"), "");
  basic.setEnvironment("NEW two words");
  basic.setEnvironment("A=2");
  basic.setEnvironment("AB=");
  assert.is(basic.environmentCount(), 2);
  assert.equal(
    [1, 2, 3].map((i) => text.environmentEntry(i)),
    ["A=2", "NEW=two words", ""],
  );
  assert.is(
    errorOf(() => basic.setEnvironment("NOVALUE")),
    5,
  );
  assert.is(
    errorOf(() => text.environmentEntry(0)),
    5,
  );
});

test("DATE$, TIME$ and TIMER are local", () => {
  const machine = startMachine({ environment: ["QBWASM_HOST_MINUTES_EAST=-210"] });
  checkProperty(
    fc.property(fc.integer({ min: 86400, max: 5e9 }), (seconds) => {
      machine.time = seconds * 1000 + 250.5;
      const [year, month, day, time] = new Date(machine.time - 210 * 60000).toISOString().split(/[-T.]/);
      assert.is(machine.text.dateText(), `${month}-${day}-${year}`);
      assert.is(machine.text.timeText(), time);
      assert.is(machine.basic.preciseTimer(0.001), ((seconds - 210 * 60) % 86400) + 0.25);
    }),
  );
});

test("_LIMIT waits out what is left of each frame, and does not hurry after a long one", () => {
  const machine = startMachine();
  const frames = [0, 5, 30, 0, 500, 0].map((work) => {
    machine.time += work;
    machine.basic.limitRate(50);
    return machine.time;
  });
  assert.equal(frames, [0, 20, 50, 60, 560, 580]);
  machine.basic.delay(0.25);
  machine.basic.sleep(2);
  assert.is(machine.time, 2830);
  assert.is(
    errorOf(() => machine.basic.delay(-1)),
    5,
  );
  assert.is(
    errorOf(() => machine.basic.limitRate(0)),
    5,
  );
});

test("_DIR$ names folders under the home folder", () => {
  const { text } = startMachine({ environment: ["HOME=/home/ann"] });
  const folders = ["my documents", "Home", "temp", "other"].map((kind) => text.knownFolder(kind));
  assert.equal(folders, ["/home/ann/Documents/", "/home/ann/", "/var/tmp/", "/home/ann/Desktop/"]);
});

test.run();
