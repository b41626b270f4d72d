$CONSOLE:ONLY
' Handlers that run while procedures are suspended, leave them, use GOSUB, and stack up.
DIM SHARED a(3), index
ON ERROR GOTO bail
tries = 0
again:
tries = tries + 1
IF tries <= 3 THEN PRINT Deep$(tries): PRINT "not reached"
PRINT "tries"; tries
ON ERROR GOTO mend
index = 5: Store: PRINT a(3)
ON ERROR GOTO report
q = 5: q = SQR(-1): PRINT q
a(0) = 4: q = a(99): PRINT q
a(1) = 9: a(1) = SQR(-1): PRINT a(1)
PRINT "a"; SQR(-1); "b"
Show a(7)
n = 0: DO WHILE a(n + 4) = 99: n = n - 1: PRINT "in the loop": LOOP
DO: PRINT "once": LOOP UNTIL a(9) = 99
SELECT CASE 1
    CASE a(8): PRINT "failed CASE"
END SELECT
ON ERROR GOTO _NEWHANDLER inner
ERROR 5
ON ERROR GOTO _LASTHANDLER
ERROR 6
n = 3: FOR i = 1 TO 2: DIM twice(n): NEXT
REDIM a(7)
n = -1: REDIM backwards(n)
SYSTEM
bail: PRINT "bail"; ERR: RESUME again
mend: index = index - 1: RESUME
report: GOSUB tell: RESUME NEXT
tell: PRINT "error"; ERR; "on line"; _ERRORLINE: RETURN
inner: PRINT "inner"; ERR: RESUME NEXT

FUNCTION Deep$ (n)
    held$ = STRING$(n, "x")
    IF n > 1 THEN Deep$ = held$ + Deep$(n - 1) ELSE ERROR 57
    PRINT "not reached either"
END FUNCTION
SUB Store: a(index) = 42: END SUB
SUB Show (v): PRINT "shown": END SUB
