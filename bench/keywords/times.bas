' Times common keywords and idioms. A line that ends in Lap is one row, and works without the other rows.
$SCREENHIDE
$CONSOLE
DIM SHARED lapStart AS DOUBLE
DIM AS LONG i, j, k, h, spr, one, pal
DIM AS _UNSIGNED LONG c, ca
DIM AS DOUBLE d, e
DIM f AS _FLOAT, m AS _MEM, page AS _MEM
SCREEN _NEWIMAGE(800, 600, 32): c = _RGB32(9, 200, 99): ca = _RGBA32(9, 200, 99, 77)
spr = _NEWIMAGE(64, 64, 32): one = _NEWIMAGE(1, 1, 32): pal = _NEWIMAGE(8, 8, 256): m = _MEMNEW(262144)
page = _MEMNEW(800 * 600 * 4)
_DEST spr: FOR i = 1 TO 31: CIRCLE (32, 32), i, _RGBA32(i * 8, 99, 0, 255 - i * 4): NEXT
_DEST one: PSET (0, 0), c: _DEST 0
FOR i = 1 TO 150000: big$ = big$ + STR$(i * 7 MOD 1013) + " ab": NEXT
z$ = _DEFLATE$(big$)
FOR i = 1 TO 3000: CIRCLE (RND * 800, RND * 600), RND * 90, _RGB32(RND * 255, RND * 255, 99): NEXT
_SAVEIMAGE "p.png"
OPEN "a.txt" FOR OUTPUT AS #1: OPEN "b.bin" FOR BINARY AS #2
lapStart = TIMER(.001)

FOR i = 1 TO 1000: CLS , _RGB32(i AND 255): NEXT: Lap "CLS in a new colour"
FOR i = 1 TO 1000: _MEMFILL page, page.OFFSET, page.SIZE, i AS _BYTE: NEXT: Lap "_MEMFILL"
FOR i = 1 TO 1000: CLS: FOR j = 1 TO 200: PSET (RND * 800, RND * 600), c: NEXT j, i: Lap "CLS and 200 points"
FOR i = 1 TO 100: LINE (0, 0)-(799, 599), _RGBA32(0, 0, 0, 20), BF: NEXT: Lap "LINE BF whole, alpha"
FOR i = 1 TO 1000000: LINE (i AND 511, i AND 255)-STEP(30, 0), c, BF: NEXT: Lap "LINE BF one row"
FOR i = 1 TO 200000: LINE (i AND 511, 0)-(700, i AND 255), c: NEXT: Lap "LINE"
FOR i = 1 TO 100000: LINE (i AND 511, 0)-(700, i AND 255), ca: NEXT: Lap "LINE alpha"
FOR i = 1 TO 6000000: x = i AND 511: PSET (x * 1.1, x * .7), c: NEXT: Lap "PSET single xy"
FOR i = 1 TO 6000000: k = k + POINT(i AND 511, i AND 255): NEXT: Lap "POINT"
FOR i = 1 TO 1000000: CIRCLE (i AND 511, i AND 255), 3, c: NEXT: Lap "CIRCLE r3"
FOR i = 1 TO 60000: CIRCLE (300, 300), 80 + (i AND 7), c: NEXT: Lap "CIRCLE r80"
FOR i = 1 TO 30000: CIRCLE (300, 300), 80 + (i AND 7), c, , , .3: NEXT: Lap "CIRCLE ellipse"
FOR i = 1 TO 20000: CIRCLE (300, 300), 80 + (i AND 7), c, .5, 3: NEXT: Lap "CIRCLE arc"
FOR i = 1 TO 600: CIRCLE (300, 300), 100, c: PAINT (300, 300), _RGB32(i AND 255, 0, 0), c: NEXT: Lap "PAINT"
FOR i = 1 TO 20000: _PUTIMAGE (i AND 511, i AND 255), spr: NEXT: Lap "_PUTIMAGE blend 64"
FOR i = 1 TO 2000: _PUTIMAGE (0, 0)-(200, 200), spr: NEXT: Lap "_PUTIMAGE stretch"
FOR i = 1 TO 4000: _MAPTRIANGLE (0, 0)-(63, 0)-(0, 63), spr TO(10, 10)-(200, 40)-(30, 220): NEXT: Lap "_MAPTRIANGLE"
FOR i = 1 TO 4000: _MAPTRIANGLE _SEAMLESS(0, 0)-(0, 0)-(0, 0), one TO(10, 10)-(200, 40)-(30, 220): NEXT: Lap "_MAPTRIANGLE fill"
FOR i = 1 TO 40000: _PRINTSTRING (10, i AND 255), "Score: 12345 Lives: 3": NEXT: Lap "_PRINTSTRING"
FOR i = 1 TO 40000: LOCATE 5, 5: PRINT "Score"; i;: NEXT: Lap "LOCATE PRINT"
FOR i = 1 TO 100000: DRAW "BM100,100 R10 D10 L10 U10 E5": NEXT: Lap "DRAW"
FOR i = 1 TO 200000: h = _NEWIMAGE(16, 16, 32): _FREEIMAGE h: NEXT: Lap "_NEWIMAGE _FREEIMAGE"
FOR i = 1 TO 300: h = _COPYIMAGE(0): _FREEIMAGE h: NEXT: Lap "_COPYIMAGE"
FOR i = 1 TO 6000000: _PALETTECOLOR i AND 255, _PALETTECOLOR((i + 1) AND 255, pal), pal: NEXT: Lap "_PALETTECOLOR"
FOR i = 1 TO 20000000: k = k + _RGB32(_RED32(i), _GREEN32(i), 7): NEXT: Lap "_RED32 _RGB32"
FOR i = 1 TO 20000000: k = k + _WIDTH + _HEIGHT: NEXT: Lap "_WIDTH"
FOR i = 1 TO 6000000: x = i * .001: y = y + SIN(x) * COS(x * 2): NEXT: Lap "SIN COS single"
FOR i = 1 TO 4000000: d = i * .001: e = e + SIN(d) * COS(d * 2): NEXT: Lap "SIN COS double"
FOR i = 1 TO 3000000: x = i: y = y + _ATAN2(x, 1000 - x): NEXT: Lap "_ATAN2"
FOR i = 1 TO 6000000: x = i: y = y + _HYPOT(x, 1000 - x): NEXT: Lap "_HYPOT"
FOR i = 1 TO 4000000: d = i * .000001: e = e + EXP(-d) + LOG(d + 1): NEXT: Lap "EXP LOG"
FOR i = 1 TO 6000000: x = i AND 255: y = y + SQR(x ^ 2 + (x - 3) ^ 2): NEXT: Lap "x ^ 2"
FOR i = 1 TO 1000000: x = i AND 255: y = y + x ^ 1.5: NEXT: Lap "x ^ 1.5"
FOR i = 1 TO 1000000: d = i * .001: e = e + d ^ 3 / 7: NEXT: Lap "d ^ 3 double"
FOR i = 1 TO 20000000: y = y + RND: NEXT: Lap "RND"
FOR i = 1 TO 4000000: f = f * .999## + i: NEXT: Lap "_FLOAT sum"
FOR i = 1 TO 30000000: _MEMPUT m, m.OFFSET + (i AND 65535) * 4, i: NEXT: Lap "_MEMPUT"
FOR i = 1 TO 600000: PRINT #1, "line"; i: NEXT: Lap "PRINT #"
FOR i = 1 TO 2000000: PUT #2, , i: NEXT: Lap "PUT #"
FOR i = 1 TO 400000: GET #2, 1 + (i * 52 AND 1048575), k: NEXT: Lap "GET # at"
FOR i = 1 TO 4: z$ = _DEFLATE$(big$): NEXT: Lap "_DEFLATE$"
FOR i = 1 TO 40: w$ = _INFLATE$(z$): NEXT: Lap "_INFLATE$"
FOR i = 1 TO 100: k = _CRC32(big$): NEXT: Lap "_CRC32"
FOR i = 1 TO 20: h = _LOADIMAGE("p.png", 32): _FREEIMAGE h: NEXT: Lap "_LOADIMAGE png"

' The sums are used, so that no compiler can leave them out.
_ECHO STR$(k + y + e + f + LEN(w$))
SYSTEM

SUB Lap (row$)
    _ECHO row$ + ";" + STR$(CLNG((TIMER(.001) - lapStart) * 1000))
    lapStart = TIMER(.001)
END SUB
