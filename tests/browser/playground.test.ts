// The playground in Chromium. Its tests are in ./playground/, and share one browser and one server.
import { CLI } from "../support/programs.ts";
import { browserSuite } from "./chromium.ts";
import { debuggingTests } from "./playground/debugging.ts";
import { servePlayground } from "./playground/driving.ts";
import { firstScreenTests } from "./playground/first-screen.ts";
import { helpTests } from "./playground/help.ts";
import { hostingTests } from "./playground/hosting.ts";
import { projectTests } from "./playground/projects.ts";
import { sharingTests } from "./playground/sharing.ts";

const test = browserSuite("the playground");
const site = {};

test.before?.(async () => void Object.assign(site, await servePlayground(process.execPath, CLI)));
test.after?.(() => site.close());

for (const addTests of [firstScreenTests, projectTests, helpTests, debuggingTests, sharingTests, hostingTests])
  addTests(test, site);

test.run();
