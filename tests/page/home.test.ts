import { test } from "uvu";
import * as assert from "uvu/assert";
import { homeVariables } from "../../src/browser-host/worker/home.ts";

test("a page's HOME is the program's folder", () => {
  for (const saved of [[], ["/program", "/program/.config/a", "/tmp/b", "/user/c"]])
    assert.equal(homeVariables(saved, "/program"), ["HOME=/program"]);
});

test("a page that saved below an empty HOME keeps it empty", () => {
  for (const path of ["/save.dat", "/.config/a", "/programs.txt"])
    assert.equal(homeVariables(["/program/a", path], "/program"), []);
});

test.run();
