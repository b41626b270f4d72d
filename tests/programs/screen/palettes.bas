$CONSOLE
' The colours of each mode, and what changes them.
DIM SHARED caught AS LONG
ON ERROR GOTO trap
DIM colors(255) AS LONG, few(15) AS INTEGER
FOR i = 0 TO 255: colors(i) = (i AND 15) * &H10203: NEXT
FOR i = 0 TO 15: few(i) = 14 - i: NEXT
FOR mode = 13 TO 0 STEP -1
    IF mode > 6 OR mode < 3 THEN
        SCREEN mode: Colours "SCREEN" + STR$(mode)
        COLOR 1, 2: Colours "  COLOR 1, 2"
        COLOR 17: Say "  COLOR 17"
        COLOR , 40: Colours "  COLOR , 40"
        PALETTE 1, 7: Colours "  PALETTE 1, 7"
        PALETTE 1, &H3F2001: Colours "  PALETTE of levels"
        IF mode THEN PALETTE USING few(0): Colours "  PALETTE USING integers"
        IF mode > 10 THEN PALETTE USING colors(0): Colours "  PALETTE USING longs"
        PALETTE: Colours "  PALETTE"
    END IF
NEXT
SCREEN 13
OUT &H3C8, 255: OUT &H3C9, 63: OUT &H3C9, 32: OUT &H3C9, 1: OUT &H3C9, 9: Colours "OUT"
OUT &H3C7, 255: FOR i = 1 TO 7: s$ = s$ + STR$(INP(&H3C9)): NEXT: Say "INP" + s$
SYSTEM

trap:
caught = ERR
RESUME NEXT

SUB Colours (label AS STRING)
    FOR i = 0 TO 255: sum~& = sum~& * 31 + _PALETTECOLOR(i): NEXT
    Say label + " " + HEX$(sum~&) + STR$(_DEFAULTCOLOR) + STR$(_BACKGROUNDCOLOR) + STR$(_RGB(200, 90, 90))
END SUB

'$INCLUDE:'report.bm'
