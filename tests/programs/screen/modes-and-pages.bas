$CONSOLE
' SCREEN, WIDTH and pages.
DIM SHARED caught AS LONG
ON ERROR GOTO trap
Describe "start"
COLOR 3: PRINT "kept": LOCATE 40, 2: PRINT "low";: Describe "LOCATE 40 grows the first screen"
WIDTH 80, 25
FOR mode = 1 TO 14
    SCREEN mode: PRINT "mode"; mode: Describe "SCREEN" + STR$(mode)
NEXT
SCREEN 0: Describe "text after 40 columns"
WIDTH 80: Describe "WIDTH 80"
WIDTH , 43: Describe "WIDTH , 43"
SCREEN 9: Describe "SCREEN 9 keeps 43 rows"
COLOR 5: WIDTH 80, 25: PRINT "x": Describe "WIDTH in SCREEN 9"
SCREEN 12: WIDTH , 60: PRINT "x": Describe "60 rows"
WIDTH 70: Describe "70 columns"
WIDTH 40: Describe "40 columns"
WIDTH 100, 55: Describe "any size of text"
SCREEN _NEWIMAGE(200, 100, 32): COLOR &HFF102030: WIDTH 10, 3: PRINT "y": Describe "WIDTH resizes an image"
SCREEN 7, , 1, 0: COLOR 4: PRINT "back": Describe "page 1"
Say "apart" + STR$(_DEST <> _DISPLAY)
PCOPY 1, 0: SCREEN , , 0: Describe "copied to page 0"
PCOPY 0, _NEWIMAGE(10, 10, 7): Say "PCOPY to another size"
_FREEIMAGE _DISPLAY: Say "freeing a page"
a& = _NEWIMAGE(30, 20, 256): SCREEN a&: _FREEIMAGE a&: Say "freeing the screen"
SCREEN 0: Say "outlives the screen" + STR$(_WIDTH(a&))
_FREEIMAGE a&: w = _WIDTH(a&): Say "freed"
h& = _COPYIMAGE(_NEWIMAGE(3, 4, 32), 33): Say "hardware" + STR$(_WIDTH(h&)) + STR$(_HEIGHT(h&))
_DEST h&: Say "_DEST on hardware"
SYSTEM

trap:
caught = ERR
RESUME NEXT

'$INCLUDE:'report.bm'
