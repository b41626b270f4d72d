// How the worker hands over a press and release that both came between two of the program's looks.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { WorkerWindow } from "../../src/browser-host/worker/window.ts";

const TAPS = {
  click: [1, 0].map((buttons) => ({ kind: "mouse", x: 5, y: 5, buttons })),
  key: [true, false].map((down) => ({ kind: "key", key: 32, down })),
};

function windowWithClock() {
  const clock = { lastWait: 0, worked: 0, isOverdue: false, elapsed: () => clock.lastWait + clock.worked };
  const window = new WorkerWindow(undefined, clock, undefined);
  const wait = (milliseconds) =>
    Object.assign(clock, { lastWait: clock.elapsed() + milliseconds, worked: 0, isOverdue: false });
  return {
    send: (events) => events.forEach((event) => window.receive(event)),
    wait,
    work: (milliseconds) => Object.assign(clock, { worked: clock.worked + milliseconds, isOverdue: true }),
    read() {
      const events = [];
      for (let event; (event = window.nextEvent());) {
        if (event.kind === "pause") wait(0);
        else events.push(event);
      }
      return events;
    },
  };
}

for (const [name, [down, up]] of Object.entries(TAPS)) {
  test(`each quick ${name} lasts for a frame, however many are waiting`, () => {
    const { send, wait, read } = windowWithClock();
    for (let i = 0; i < 20; i++) send([down, up]);
    for (let frame = 0; frame < 20; frame++) {
      wait(200);
      assert.equal(read(), frame ? [up, down] : [down]);
    }
  });

  test(`a quick ${name} is seen by a program that looks late in a long frame, and ends though it never waits`, () => {
    const { send, work, read } = windowWithClock();
    send([down, up]);
    work(30);
    assert.equal(read(), [down]);
    work(60);
    assert.equal(read(), [up]);
  });

  test(`a ${name} made during a cutscene is over at the next look, and one at its end is not`, () => {
    const { send, wait, read } = windowWithClock();
    send([down, up, down, up]);
    wait(5000);
    send([down, up]);
    assert.equal(read(), [down, up, down, up, down]);
  });
}

test.run();
