// `qbwasm lsp` through its protocol. tests/service/ has the finer cases of each answer.
import { rmSync, writeFileSync } from "node:fs";
import { setTimeout as delay } from "node:timers/promises";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { LSPErrorCodes } from "vscode-languageserver/node";
import { readStyle } from "../../../cli/lsp/settings.ts";
import { pathOfFile, Uris } from "../../../cli/lsp/uris.ts";
import { LspClient, uriOf } from "../../../scripts/lsp-client.ts";
import { applyEdits } from "../../support/editor.ts";
import { inProject, lines } from "../../support/projects.ts";

const at = (line, character) => ({ line, character });
const span = (line, from, to) => ({ start: at(line, from), end: at(line, to) });

function serverTest(title, files, body, flags = []) {
  test(title, () =>
    inProject(files, async (folder) => {
      const client = new LspClient(flags);
      const giveUp = delay(120_000, undefined, { ref: false }).then(() =>
        assert.unreachable("the server did not answer"),
      );
      try {
        await Promise.race([body(client, folder, (name) => uriOf(`${folder}/${name}`)), giveUp]);
        assert.is(await client.stop(), 0);
        assert.equal(client.complaints, []);
      } finally {
        client.kill();
      }
    }),
  );
}

const GAME = {
  "my game.bas": lines("'$INCLUDE:'inc/ship.bi'", "DIM spare", "Fly 2", "'$INCLUDE:'inc/ship.bm'"),
  "inc/ship.bi": 'TYPE Ship\r\nx AS LONG\r\nEND TYPE\r\nCONST BAR = "\xc4\xbf\xdb": DIM SHARED hero AS Ship\r\n',
  "inc/ship.bm": lines("' Moves the *hero*.", "SUB Fly (dx)", "hero.x = hero.x + dx", "END SUB"),
};

serverTest("each request is answered in a .bm, through its program", GAME, async (client, folder, uri) => {
  const { capabilities } = await client.initialize(folder);
  const [main, header, body] = Object.keys(GAME).map(uri);
  await client.open(body, GAME["inc/ship.bm"]);
  assert.equal(await client.diagnostics(body), []);

  assert.equal(await client.ask("definition", body, at(2, 1)), { uri: header, range: span(3, 30, 34) });
  const references = await client.ask("references", body, at(1, 5), { context: { includeDeclaration: false } });
  assert.equal(references, [{ uri: main, range: span(2, 0, 3) }]);
  assert.is((await client.ask("documentHighlight", body, at(2, 5))).length, 2);
  assert.is(
    (await client.ask("hover", body, at(1, 5))).contents.value,
    "```qb64\nSUB Fly (dx AS SINGLE)\n```\n\nMoves the \\*hero\\*.",
  );
  assert.is(await client.ask("hover", body, at(99, 99)), null);

  const { items } = await client.ask("completion", body, at(2, 5));
  assert.equal(
    items.map(({ label, textEdit }) => [label, textEdit.range]),
    [["x", span(2, 5, 5)]],
  );
  const afterSlash = await client.ask("completion", body, at(2, 9), {
    context: { triggerKind: 2, triggerCharacter: "/" },
  });
  assert.equal(afterSlash.items, []);
  const help = await client.ask("signatureHelp", main, at(2, 4));
  assert.equal([help.activeParameter, help.signatures[0].parameters], [0, [{ label: "dx AS SINGLE" }]]);

  assert.equal(await client.ask("prepareRename", body, at(2, 5)), span(2, 5, 6));
  const { changes } = await client.ask("rename", body, at(2, 5), { newName: "across" });
  assert.is(applyEdits(GAME["inc/ship.bm"], changes[body]).split("\n")[2], "hero.across = hero.across + dx");
  assert.equal(changes[header], [{ range: span(1, 0, 1), newText: "across" }]);
  assert.match(
    (await client.ask("rename", body, at(1, 9), { newName: "hero" }).catch((error) => error)).message,
    "hero would",
  );

  const [fly] = await client.ask("documentSymbol", body);
  assert.equal([fly.name, fly.range.end.line, fly.selectionRange], ["Fly", 3, span(1, 4, 7)]);
  const [ship] = await client.connection.sendRequest("workspace/symbol", { query: "shi" });
  assert.equal([ship.name, ship.location.uri], ["Ship", header]);
  assert.equal(await client.ask("foldingRange", body), [{ startLine: 1, endLine: 2 }]);
  const { data } = await client.ask("semanticTokens/full", body);
  const { tokenTypes } = capabilities.semanticTokensProvider.legend;
  assert.equal([data.slice(0, 3), tokenTypes[data[3]], tokenTypes[data[8]]], [[1, 4, 3], "function", "parameter"]);
});

serverTest("diagnostics follow edits, fixes, and changes on disk", GAME, async (client, folder, uri) => {
  await client.initialize(folder);
  const [main, , body] = Object.keys(GAME).map(uri);
  await client.open(main, GAME["my game.bas"]);
  const [unused] = await client.diagnostics(main, 1);
  assert.equal([unused.code, unused.severity, unused.tags, unused.range], ["unused-variable", 4, [1], span(1, 4, 9)]);

  await client.change(main, "Flt", span(2, 0, 3));
  const [error] = await client.diagnostics(main, 2);
  assert.equal([error.code, error.severity, error.range], ["unknown-sub", 1, span(2, 0, 3)]);
  const [fix] = await client.ask("codeAction", main, undefined, { range: span(2, 5, 5), context: { diagnostics: [] } });
  assert.equal(
    [fix.title, fix.edit.changes],
    ["Change to Fly", { [main]: [{ range: span(2, 0, 3), newText: "Fly" }] }],
  );

  const tellOfChange = () =>
    client.connection.sendNotification("workspace/didChangeWatchedFiles", { changes: [{ uri: body, type: 2 }] });
  writeFileSync(`${folder}/inc/ship.bm`, lines("SUB Flt (dx)", "hero.y = dx", "END SUB"));
  await tellOfChange();
  assert.is((await client.diagnostics(body, 1))[0].code, "unknown-member");
  await client.diagnostics(main, 1);
  rmSync(`${folder}/inc/ship.bm`);
  await client.change(main, "1", span(2, 4, 5));
  assert.is((await client.diagnostics(main))[0].code, "missing-file");
  await client.diagnostics(body, 0);
  await client.close(main);
  await client.diagnostics(main, 0);
});

serverTest(
  "files that are not on disk: Windows's URIs as editors write them, and a new text",
  {},
  async (client) => {
    await client.initialize();
    const [main, header, fresh] = [
      "file:///c%3A/My%20Games/a.bas",
      "file:///C:/my%20games/Lib/B.BI",
      "untitled:Untitled-1",
    ];
    await client.open(header, "DIM SHARED n\r\n");
    await client.open(main, "'$INCLUDE:'lib\\b.bi'\r\nn = 1\r\n");
    assert.equal(await client.diagnostics(main), []);
    assert.equal(await client.ask("definition", main, at(1, 0)), { uri: header, range: span(0, 11, 12) });
    await client.open(fresh, "n = 1");
    assert.is((await client.diagnostics(fresh))[0].code, "undeclared-name");
  },
  ["--stdio", "--explicit"],
);

serverTest("formatting follows the settings, and keeps to a range", {}, async (client, folder, uri) => {
  await client.initialize(folder, {}, { format: { indentSize: 2, keywords: "upper" } });
  const [file, text] = [uri("a.bas"), 'if a then\r\nprint"é";a\r\nend if\r\n'];
  await client.open(file, text);
  const options = { tabSize: 8, insertSpaces: false };
  const whole = await client.ask("formatting", file, undefined, { options });
  assert.is(applyEdits(text, whole), 'IF a THEN\r\n  PRINT "é"; a\r\nEND IF\r\n');
  const part = await client.ask("rangeFormatting", file, undefined, {
    options,
    range: { start: at(1, 0), end: at(2, 0) },
  });
  assert.is(applyEdits(text, part), 'if a then\r\n  PRINT "é"; a\r\nend if\r\n');
});

serverTest(
  "completion is answered while a check is under way, and colours that an edit outdates are dropped",
  {},
  async (client, folder, uri) => {
    await client.initialize(folder);
    const file = uri("large.bas");
    await client.open(file, `\n${"total = total + 1\n".repeat(50_000)}`);
    await client.diagnostics(file);
    void client.change(file, "t", span(0, 0, 0));
    const colors = client.ask("semanticTokens/full", file).catch(({ code }) => code);
    void client.change(file, "o", span(0, 1, 1));
    const { items } = await client.ask("completion", file, at(0, 2));
    assert.ok(items.some(({ label }) => label === "total"));
    assert.is(await colors, LSPErrorCodes.ContentModified);
  },
);

test("a setting that makes no sense is named, and left out", () => {
  const warnings = [];
  const style = readStyle({ indentSize: -1, spacing: false, keywords: "loud", tabs: true }, (each) =>
    warnings.push(each),
  );
  assert.equal(
    [style, warnings.map((each) => /format\.\w+/.exec(each)[0])],
    [{ spacing: false }, ["format.indentSize", "format.keywords", "format.tabs"]],
  );
});

test("a drive and a share have paths that lead back to their URIs", () => {
  const paths = {
    "file:///c%3A/a%20b/%C3%A9%23.bas": "c:/a b/é#.bas",
    "file://server/share/a.bas": "//server/share/a.bas",
  };
  for (const [uri, path] of Object.entries(paths))
    assert.equal([pathOfFile(uri), new Uris("/").uriOf(path)], [path, uri]);
});

test.run();
