$NOPREFIX
$CONSOLE:ONLY
$COLOR:32
DECLARE FUNCTION Trim$ (text$)
OPTION EXPLICIT
TYPE Box
    width AS UNSIGNED BYTE
    AS INTEGER64 height, red
END TYPE
DIM b AS Box, m AS MEM, image AS LONG, i, max, middle, font$
b.width = 255: max = 2: middle = 3: font$ = "font"
image = NEWIMAGE(4, 5, 32)
m = MEMIMAGE(image)
PRINT WIDTH(image); _HEIGHT(image); m.SIZE; b.width; LEN(b); max; middle; font$ ' rgb32
PRINT HEX$(RGB32(1, 2, 3)); RED32(NP_Red); TRIM$("  pi "); CINT(PI); BIN$(5)
FOR i = 1 TO 3
    IF i = 1 THEN CONTINUE ELSE IF i = 3 THEN EXIT FOR
    READ font$: PRINT i; font$; EXIT
NEXT
DATA delay 1
SYSTEM

FUNCTION Bin$ (n)
    Bin$ = "its own"
END FUNCTION
