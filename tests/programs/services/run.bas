$CONSOLE:ONLY
' The environment is all that RUN leaves as it was.
DIM SHARED kept, names$(2)
REDIM grown(3)
turn = VAL(ENVIRON$("TURN"))
ENVIRON "TURN=" + STR$(turn + 1)
READ first
PRINT turn; kept; names$(1); grown(1); first; RND; FREEFILE
kept = 5: names$(1) = "x": grown(1) = 2
OPEN "scratch.txt" FOR OUTPUT AS #1
ON ERROR GOTO failed
IF turn = 0 THEN RUN
IF turn = 1 THEN Again
IF turn = 2 THEN ERROR 5
IF turn = 3 THEN GOSUB leave
100 PRINT "line 100"; kept
FromSub
last: ON ERROR GOTO report
RETURN
SYSTEM
DATA 7, 8
leave: RUN 100
failed: RUN
report: PRINT "error"; ERR: RESUME NEXT

SUB Again
    RUN
END SUB

SUB FromSub
    kept = 9
    RUN last
END SUB
