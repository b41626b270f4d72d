$CONSOLE
' Wrapping, scrolling, zones and control characters, on text and graphics pages.
DIM SHARED caught AS LONG
ON ERROR GOTO trap
FOR pass = 1 TO 4
    IF pass = 1 THEN SCREEN _NEWIMAGE(40, 8, 0)
    IF pass = 2 THEN SCREEN _NEWIMAGE(323, 130, 256)
    IF pass >= 3 THEN SCREEN _NEWIMAGE(320, 128, 32): CLS , &HFF204060
    IF pass = 4 THEN COLOR &H80FF8000, &H400000FF ELSE COLOR _RGB(255, 255, 85), _RGB(0, 0, 170)
    PRINT STRING$(40, "a");: Describe "held"
    PRINT: PRINT STRING$(41, "b");: Describe "wrapped"
    PRINT STRING$(30, "c"); "an item that does not fit"; 123456789; -1;: Describe "whole items"
    PRINT USING "& ##.## &"; STRING$(20, "u"); 3.14159; "USING breaks anywhere": Describe "USING"
    PRINT 1, 2, 3, 4, "e", , "f",: Describe "zones"
    PRINT TAB(5); "g"; TAB(3); "h"; TAB(45); "i"; SPC(38); "j"; SPC(41); "k": Describe "TAB and SPC"
    WRITE "w", 1, STRING$(36, "x"): Describe "WRITE"
    PRINT "l"; CHR$(9); "m"; CHR$(29); CHR$(29); "n"; CHR$(30); "o"; CHR$(31); CHR$(28); "p"; CHR$(11); "q";: Describe "controls"
    LOCATE 8, 35: PRINT "bottom";: Describe "last row"
    PRINT "next";: Describe "past the last row"
    VIEW PRINT 3 TO 5: PRINT "r": PRINT "s": PRINT "t": Describe "VIEW PRINT"
    LOCATE 2, 1: Say "above the view"
    CLS 2: Describe "CLS 2"
    PRINT "v"; CHR$(12); "z";: Describe "form feed"
    VIEW PRINT 4 TO 9: Say "too many rows"
    VIEW PRINT: CLS 0, 3: Describe "CLS 0"
    FOR mode = 1 TO 3
        IF mode = 1 THEN _PRINTMODE _KEEPBACKGROUND
        IF mode = 2 THEN _PRINTMODE _ONLYBACKGROUND
        IF mode = 3 THEN _PRINTMODE _FILLBACKGROUND
        _PRINTSTRING (mode * 9.6, mode * 1.4), "Qq": _PRINTSTRING (-3, -5), "edge": _PRINTSTRING (310, 120), "edge"
        Describe "_PRINTMODE" + STR$(_PRINTMODE)
    NEXT
    IF pass > 1 THEN
        VIEW (20, 20)-(60, 40): _PRINTSTRING (10, 15), "clipped text": Describe "_PRINTSTRING in a VIEW"
        CLS , 7: Describe "CLS in a VIEW"
        VIEW: CLS , 0: COLOR 9, 0: PRINT "A?"
    END IF
    Say "read back" + STR$(SCREEN(1, 1)) + STR$(SCREEN(1, 2, 1)) + STR$(SCREEN(2, 2))
NEXT
SYSTEM

trap:
caught = ERR
RESUME NEXT

'$INCLUDE:'report.bm'
