import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { diagnose } from "../../src/compile.ts";
import { disk } from "../../src/node-host/disk.ts";
import { CLANG, withClang } from "../support/clang.ts";
import { LINKS, needing } from "../support/needs.ts";
import {
  assertPrints,
  buildProject,
  complaintsAbout,
  inProject,
  lines,
  outputOf,
  writeFiles,
} from "../support/projects.ts";

const compiling = needing(CLANG, test);
const declare = (name, ...headers) => lines(`DECLARE LIBRARY "${name}"`, ...headers, "END DECLARE");

compiling("a header shares the program's memory, heap, output and files", async () => {
  const project = {
    "a.bas": lines(
      "TYPE Pair: x AS LONG: y AS LONG: END TYPE",
      declare(
        "lib\\Tools",
        "FUNCTION twice& (BYVAL n&)",
        "FUNCTION half# ALIAS twice (BYVAL x#)",
        'FUNCTION limit%% ALIAS "std::clamp<int8_t>" (BYVAL n%%, BYVAL low%%, BYVAL high%%)',
        "FUNCTION SQUARE&& (BYVAL n&&)",
        "FUNCTION greeting$ (name$)",
        "FUNCTION squares%& (BYVAL count&)",
        "FUNCTION sum& (BYVAL numbers AS _OFFSET, BYVAL count&)",
        "SUB flip (p AS Pair)",
        "FUNCTION noise& ()",
        "SUB say (text$)",
        "FUNCTION copyFile& (from$, target$)",
        "FUNCTION countFiles& ()",
        "FUNCTION isAligned& ()",
      ),
      declare("", "SUB free (BYVAL block AS _OFFSET)", "FUNCTION fromSibling& ()"),
      'PRINT twice(4); half(5); limit(9, 1, 3); SQUARE(3037000499); greeting("you"); fromSibling; noise; isAligned',
      "DIM m AS _MEM, p AS Pair, a&(2): block%& = squares(4): m = _MEM(block%&, 16)",
      "a&(0) = 1: a&(2) = 20: p.x = 1: p.y = 2: flip p",
      "PRINT _MEMGET(m, m.OFFSET + 12, LONG); sum(_OFFSET(a&(0)), 3); p.x; p.y: free block%&",
      'PRINT "<";: say "C": PRINT ">"',
      'OPEN "in.txt" FOR OUTPUT AS 1: PRINT #1, "0123456789";: CLOSE',
      'PRINT copyFile("IN.TXT", "out.txt"); copyFile("none", "x"); _READFILE$("out.txt"); countFiles: SYSTEM',
    ),
    "lib/tools.h": `
      #include <dirent.h>
      #include <filesystem>
      #include <vector>
      #include "..\\Other\\sibling.h"
      #include "../other/sibling.h"
      #define SQUARE(n) ((n) * (n))
      struct Pair { int32 x, y; };
      struct Source { virtual int next() { return 1; } };
      struct Fixed : Source { std::vector<int> values{6, 7}; int next() override { return values.back(); } };
      Source *source = new Fixed;
      int noise() { return source->next(); }
      int twice(int n) { return 2 * n; }
      double twice(double x) { return x / 2; }
      const char *greeting(const char *name) { static std::string text; return (text = std::string("hi ") + name).c_str(); }
      int *squares(int count) { int *all = (int *)malloc(4 * count); while (count--) all[count] = count * count; return all; }
      int sum(const int *numbers, int count) { return count ? *numbers + sum(numbers + 1, count - 1) : 0; }
      void flip(Pair *p) { std::swap(p->x, p->y); }
      void say(char *text) { printf("%s %.1f", text, 2.5); }
      int isAligned() { void *volatile p = aligned_alloc(256, 9); int is = (uintptr_t)p % 256 == 0; free(p); return is; }
      int copyFile(char *from, char *to) {
        FILE *in = fopen(from, "rb");
        if (!in) return -1;
        FILE *out = fopen(to, "w");
        fseek(in, -4, SEEK_END);
        for (int c; (c = fgetc(in)) != EOF;) fputc(c, out);
        fclose(in), fclose(out);
        try { return std::filesystem::file_size(to); } catch (...) { return -2; }
      }
      int countFiles() {
        int count = 0;
        DIR *folder = opendir(".");
        while (dirent *entry = readdir(folder)) count += entry->d_type == DT_REG && strstr(entry->d_name, ".txt");
        return closedir(folder), count;
      }`,
    "other/sibling.h": "\xef\xbb\xbf#pragma once\r\nint fromSibling() { return 42; }",
  };
  const printed = lines(
    " 8  2.5  3  9223372030926249001 hi you 42  7  1 ",
    " 9  21  2  1 ",
    "<C 2.5>",
    " 4 -1 6789 2 ",
  );
  for (const optimize of [false, true]) {
    const module = await buildProject(project, { optimize, ...withClang });
    const imports = WebAssembly.Module.imports(new WebAssembly.Module(module));
    assert.ok(imports.every((each) => each.module === "wasi_snapshot_preview1"));
    await assertPrints(module, printed);
  }
});

compiling("a header reaches images and errors as it does in QB64-PE, and cannot overrun its stack", async () => {
  const source = lines(
    "$CONSOLE",
    declare("x", "SUB mark ()", "FUNCTION widthOf& (BYVAL handle&)", "FUNCTION deep& (BYVAL n&)"),
    "picture& = _NEWIMAGE(5, 4, 32): _DEST picture&: _SOURCE picture&: mark",
    "c$ = HEX$(POINT(1, 2)) + HEX$(POINT(4, 3)) + HEX$(_DEFAULTCOLOR): _DEST _CONSOLE",
    "ON ERROR GOTO failed: PRINT c$; widthOf(picture&): n = widthOf(-99): ON ERROR GOTO 0",
    "PRINT deep(1000)",
    "failed: PRINT ERR: RESUME NEXT",
  );
  const header = `
    extern img_struct *write_page, *img;
    void mark() {
      pset_and_clip(1, 2, func__rgb32(1, 2, 300));
      write_page->offset32[write_page->width * write_page->height - 1] = 0xabcdef01;
      write_page->color = 0xff000007;
    }
    int widthOf(int handle) { return img[-handle].valid ? img[-handle].width : (error(QB_ERROR_INVALID_HANDLE), 0); }
    int deep(int n) { volatile char room[9000]; room[n] = 1; return n ? deep(n - 1) + room[n] : 0; }`;
  const output = await outputOf({ "a.bas": source, "x.h": header }, withClang);
  assert.match(output, /^FF0102FFABCDEF01FF000007 5 \n 258 \na.bas:11: error 256/);
});

compiling("what cannot be compiled or linked is a warning and error 73, and the rest still works", async () => {
  const project = {
    "a.bas": lines(
      declare("win", "FUNCTION load& ()", "FUNCTION toupper& (BYVAL c&)"),
      declare("ok", "FUNCTION good& ()", "FUNCTION absent& (BYVAL n&)", "FUNCTION calls& ()", "FUNCTION reads& ()"),
      declare("ok", "FUNCTION leans& ()"),
      "ON ERROR GOTO failed: PRINT good; toupper(97)",
      "n = load: n = absent(1): n = calls: n = reads: n = leans: SYSTEM",
      "failed: PRINT ERR;: RESUME NEXT",
    ),
    "win.h": "// Windows only\n#include <windows.h>\nint load() { return 1; }",
    "ok.h": `int elsewhere(int); extern int nowhere;
      int broken() {
      #if 1
        if (1) { return GetTickCount("}"); }
      #endif
      }
      int leans() { return broken(); }
      int good() { return 5; } int calls() { return elsewhere(1); } int reads() { return nowhere; }`,
  };
  const complaints = complaintsAbout(project, withClang);
  assert.match(complaints, /a.bas:1:1: warning: .* calling load will[^]*win.h:2:10: .*'windows.h' file not found/);
  assert.match(complaints, /a.bas:8:10: warning: .* calling absent will[^]*undeclared identifier 'absent'/);
  assert.match(complaints, /calling reads will[^]*undefined symbol: nowhere/);
  assert.match(complaints, /calling leans will[^]*ok.h:4:25: error: use of undeclared identifier 'GetTickCount'/);
  assert.match(complaints, "will be error 73: elsewhere.");
  assert.is(await outputOf(project, withClang), " 5  65 \n 73  73  73  73  73 ");
});

needing(
  CLANG,
  needing(LINKS, test),
  test.skip,
)("a header reads nothing outside the program's folders", () =>
  inProject({ "secret.h": "int secret = 1;", "game/unused.txt": "" }, (root) => {
    const secret = join(root, "secret.h").replaceAll("\\", "/");
    symlinkSync(secret, join(root, "game/link.h"));
    const attempts = [
      ['#include "../secret.h"', "outside the program's folders"],
      ['#include "link.h"', "outside the program's folders"],
      [`#include <${secret}>`, "file not found"],
      [`#define NAME <wasi/${"../".repeat(12)}${secret.slice(1)}>\n#include NAME`, "file not found"],
      [`#if !__has_include("${secret}")\n#error unseen\n#endif`, "unseen"],
      [`asm(".incbin \\"${secret}\\"");`, "assembly is disabled"],
    ];
    const blocks = attempts.map((_, index) => declare(`h${index}`, `FUNCTION f${index}& ()`));
    const source = lines(...blocks, `PRINT ${attempts.map((_, index) => `f${index}`).join(";")}`);
    const headers = attempts.map(([text], index) => [`game/h${index}.h`, `${text}\nint f${index}() { return 1; }`]);
    writeFiles(root, { "game/a.bas": source, ...Object.fromEntries(headers) });
    const warnings = diagnose(join(root, "game/a.bas").replaceAll("\\", "/"), { files: disk, ...withClang });
    assert.is(warnings.length, attempts.length);
    warnings.forEach(({ hint }, index) => assert.match(hint, attempts[index][1]));
  }),
);

test("with no compiler, one line says what to install, and libc still serves", async () => {
  const project = {
    "a.bas": lines(
      declare("x", "FUNCTION one& ()", "FUNCTION toupper& (BYVAL c&)"),
      declare("y", "FUNCTION two& ()"),
      "PRINT toupper(97): PRINT one",
    ),
    "x.h": "int one() { return 1; }",
    "y.h": "int two() { return 2; }",
  };
  const options = { findClang: () => undefined };
  const complaints = complaintsAbout(project, options);
  assert.is(complaints.match(/warning: Native code/g).length, 2);
  assert.is(complaints.match(/npm install @yowasp\/clang/g).length, 1);
  assert.match(await outputOf(project, options), /^ 65 \n.*error 73: Feature unavailable: one is native code/);
});

test.run();
