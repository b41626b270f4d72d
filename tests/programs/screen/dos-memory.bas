$CONSOLE
' PEEK and POKE into video memory and variables, BSAVE and BLOAD.
DIM SHARED caught AS LONG
ON ERROR GOTO trap
TYPE Pair
    a AS INTEGER
    b AS LONG
END TYPE
DIM words(200) AS INTEGER, copy(200) AS INTEGER, pair AS Pair
PRINT "Hi": DEF SEG = &HB800: Say "text" + STR$(PEEK(2)) + STR$(PEEK(3))
POKE 160, 65: POKE 161, 30: POKE 4096, 66: Describe "poked"
SCREEN , , 1: Say "second page" + STR$(SCREEN(1, 1))
SCREEN 13: DEF SEG = &HA000
FOR i& = 0 TO 63999 STEP 7: POKE i&, i& \ 9: NEXT: Describe "SCREEN 13"
BSAVE "screen.bsv", 0, 64000: CLS: BLOAD "screen.bsv": Describe "BLOAD"
DEF SEG = &HA014: Say "another segment" + STR$(PEEK(2)) + STR$(POINT(2, 1))
FOR i = 0 TO 200: words(i) = i * 100: NEXT
DEF SEG = VARSEG(words(0)): Say "array" + STR$(PEEK(VARPTR(words(0)) + 7))
POKE VARPTR(words(0)) + 2, 7: Say "poked" + STR$(words(1))
DEF SEG = VARSEG(words(50)): BSAVE "words.bsv", VARPTR(words(50)), 100
DEF SEG = VARSEG(copy(1)): BLOAD "words.bsv", VARPTR(copy(1)): Say "loaded" + STR$(copy(1)) + STR$(copy(50)) + STR$(copy(51))
DEF SEG
n% = 258: POKE VARPTR(n%) + 1, 2: Say "scalar" + STR$(n%) + STR$(VARSEG(n%))
pair.b = 5: DEF SEG = VARSEG(pair): POKE VARPTR(pair.b) + 1, 1: Say "member" + STR$(pair.b)
t$ = "text": DEF SEG: POKE SADD(t$), 110: Say t$
DEF SEG = 0: POKE 1050, PEEK(1052): Say "shift keys" + STR$(PEEK(1047) AND 15)
DEF SEG = &HD000: POKE 5, 300: Say "plain memory" + STR$(PEEK(5))
POKE 70000, 1: Say "too far"
BLOAD "absent.bsv": Say "no file"
BLOAD "report.bm": Say "not BSAVE's"
WAIT &H3DA, 8: WAIT &H3DA, 8, 8: WAIT 99, 1: Say "waited"
KILL "screen.bsv": KILL "words.bsv"
SYSTEM

trap:
caught = ERR
RESUME NEXT

'$INCLUDE:'report.bm'
