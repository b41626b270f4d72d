' What drawing refuses, and forms that random figures do not reach.
$CONSOLE:ONLY
DIM SHARED AS LONG canvas, failure
DIM picture(200) AS INTEGER, tiny(1) AS INTEGER, grid(20, 3) AS LONG
ON ERROR GOTO failed
canvas = _NEWIMAGE(64, 48, 256): deep& = _NEWIMAGE(8, 8, 32): text& = _NEWIMAGE(5, 3, 0)
_DEST text&: COLOR 10, 4: PRINT "Hello"; "W";
PSET (1, 1): Show "PSET on text"
_DEST text&: WINDOW (0, 0)-(1, 1): Show "WINDOW on text"
CIRCLE (9, 9), 5, 1, 7: Show "angle past a turn"
CIRCLE (20, 20), 15, 2, -1, -2.5, -.4: CIRCLE (20, 20), 0, 3: CIRCLE (20, 20), -6, 4: Show "odd circles"
LINE (5, 5)-(1E+10, 9), 3, BF: LINE (-3E+09, 20)-(30, 22), 4: Show "huge coordinates"
VIEW (0, 0)-(64, 10): Show "VIEW too wide"
WINDOW (1, 1)-(1, 5): Show "WINDOW with no width"
x = PMAP(1, 4): Show "PMAP 4"
x = POINT(4): Show "POINT 4"
PAINT (1, 1), "": Show "empty tile"
PAINT (1, 1), 1, 2, "x": Show "background with no tile"
CIRCLE (9, 9), 8, 5: GET (0, 0)-(9, 9), tiny(): Show "array too small"
CIRCLE (9, 9), 8, 5: GET (2, 2)-(9, 9), picture(50): GET (0, 0)-(5, 5), grid(3, 1)
PUT (30, 30), picture(50), PSET: PUT (50, 2), grid(3, 1): Show "from an element on"
PUT (60, 2), picture(50): Show "PUT off the edge"
angle% = 30: side! = 12.5: shade& = 9: square$ = "R=" + VARPTR$(side!) + "D9L9U9"
DRAW "BM30,9 C=" + VARPTR$(shade&) + "TA=" + VARPTR$(angle%) + "X" + VARPTR$(square$) + "TA0 NF7": Show "VARPTR$"
DRAW "R5 A4 D5": Show "bad angle"
DRAW "M5": Show "half a point"
DRAW "R.5 D1 0 L--3 u+.75": Show "odd numbers"
DRAW "R2.": Show "nothing after a point"
DRAW "C1.5": Show "half a colour"
_PUTIMAGE (0, 0), deep&: Show "32-bit onto a palette"
_PUTIMAGE (0, 0), text&, , (1, 0): Show "text from a cell"
_PUTIMAGE (41, 47)-(2, 0), text&: Show "text mirrored and flipped"
_PUTIMAGE (0, 0)-(9, 9), text&: Show "text stretched"
_PUTIMAGE (0, 0), _COPYIMAGE(canvas), , (1, 1): Show "two lone corners"
_MAPTRIANGLE (0, 0)-(7, 0)-(0, 7), deep& TO(0, 0)-(9, 0)-(0, 9): Show "triangle of another depth"
_MAPTRIANGLE (0, 0)-(7, 0)-(0, 7) TO(0, 0)-(16384, 0)-(0, 9): Show "triangle too large"
_MAPTRIANGLE (0, 0)-(7, 0)-(0, 7) TO(0, 0, -1)-(9, 0, -1)-(0, 9, -1): Show "depth in software"
_BLEND: Show "_BLEND with a palette"
_SETALPHA 5: Show "_SETALPHA with a palette"
_CLEARCOLOR 256: Show "_CLEARCOLOR 256"
_CLEARCOLOR 7: a = _CLEARCOLOR: _CLEARCOLOR _NONE, canvas: Show STR$(a) + STR$(_CLEARCOLOR(canvas))
SYSTEM

failed:
failure = ERR
RESUME NEXT

SUB Show (title$)
    DIM block AS _MEM
    block = _MEMIMAGE(canvas)
    pixels$ = SPACE$(block.SIZE)
    _MEMGET block, block.OFFSET, pixels$
    _DEST _CONSOLE
    PRINT title$; ": error"; failure; HEX$(_CRC32(pixels$))
    failure = 0
    _DEST canvas: _SOURCE canvas
    CLS
END SUB
