$CONSOLE:ONLY
' Less usual ways to declare things.
TYPE Odd
    name AS LONG
    kind AS STRING * 2
    block AS _MEM
    cells(1 TO 2, 1) AS INTEGER
    names AS STRING
END TYPE
DIM SHARED late(2 TO 4) AS INTEGER
DIM SHARED AS Odd one, many(2)
DIM my.dotted AS Odd
one.name = 1: one.kind = "abc": one.cells(2, 1) = 5: one.names = "n"
many(1) = one: one.names = "changed": my.dotted.name = 3
PRINT many(1).name; many(1).kind; many(1).cells(2, 1); many(1).names; my.dotted.name; LEN(one.cells()); UBOUND(one.cells, 2)
CALL Fill: Fill: PRINT late(3)
DIM x%, x$, x(2), x$(2): x% = 1: x$ = "s": x(1) = 2: x$(1) = "t": x = 3: PRINT x%; x$; x(1); x$(1); x
DIM f(2) AS STRING * 3: f(1) = "abcd": SWAP f(1), f(2): PRINT f(2); LEN(f(0)); LEN(f())
REDIM r(1 TO 2, 1 TO 2): r(2, 2) = 4: r(1, 2) = 3: REDIM _RETAIN r(2 TO 3, 1 TO 3): PRINT r(2, 2); r(3, 2)
'$DYNAMIC
DIM d(3): REDIM d(5): PRINT UBOUND(d)
'$STATIC
OPTION BASE 1
REDIM z(0): PRINT LBOUND(z); UBOUND(z)
CONST HALF = .5, TINY = .00001, TEN& = 10.4, TAG$ = "n" + CHR$(65)
PRINT HALF / 3; TINY / 3; TEN / 3; TAG$; HALF * 2 ^ 2; 1E2; 23E+ "x"
PRINT _IIF(1, x!, 2.5#); _IIF(0, 1, 2&&) / 3; _MAX(1, 2) / 3; _MAX(2.5, 12345678912); _MIN(1.5#, 3&&) / 7; ABS(-32768); LEN(STR$(-0!))
GOSUB Fill: Fill: PRINT
n = 3: s$ = "kept": CLEAR: PRINT n; s$; x$(1)
IF n = 0 THEN 100 ELSE 200
100 PRINT "a": IF n THEN PRINT "b" ELSE PRINT "c": PRINT "d"
200 WHILE n < 2: n = n + 1: WEND: PRINT n
DIM b2 AS _UNSIGNED _BIT * 40, b1 AS _BIT * 3: b2 = -1: b1 = 5: PRINT b1; b2; b1 * 2; HEX$(b1); LEN(o%&)
DIM m AS _MEM, w(1 TO 4) AS INTEGER: m = _MEM(w(2)): PRINT m.SIZE; m.TYPE; m.ELEMENTSIZE; m.IMAGE; m.SOUND
m = _MEMNEW(8): PRINT m.TYPE; m.ELEMENTSIZE; m.SIZE / 3; m.SIZE * 1.3; m.SIZE + .6
m = _MEM(f()): PRINT m.TYPE; m.ELEMENTSIZE: m = _MEMELEMENT(w(2)): PRINT m.TYPE
SYSTEM
Fill: PRINT "a label named like a SUB": RETURN

SUB Fill
    STATIC counts(3)
    counts(1) = counts(1) + 1
    late(3) = counts(1) * 10
END SUB
