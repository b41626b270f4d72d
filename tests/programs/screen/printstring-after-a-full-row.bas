' After a full row the cursor waits to wrap. _PRINTSTRING must not put it back on that row's last character.
$CONSOLE
PRINT STRING$(80, "x");
_PRINTSTRING (1, 10), "a"
Say "after the row" + STR$(CSRLIN) + STR$(POS(0))
PRINT "y";
Say "after one more" + STR$(CSRLIN) + STR$(POS(0)) + " " + CHR$(SCREEN(1, 80)) + CHR$(SCREEN(2, 1))
SYSTEM

'$INCLUDE:'report.bm'
