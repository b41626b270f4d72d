$CONSOLE:ONLY
' s$ = s$ + x$ reads s$ after the FUNCTIONs in x$ have run, and still assigns after an error.
TYPE R: s AS STRING: END TYPE
DIM SHARED a$, r AS R
a$ = "x": a$ = a$ + F$("1"): PRINT a$
a$ = a$ + F$("2") + a$ + F$("3"): PRINT a$
a$ = a$ + a$ + F$("4"): PRINT a$
r.s = "r": r.s = r.s + F$("6"): PRINT r.s
b$ = "b": b$ = b$ + G$(b$) + "!": PRINT b$
b$ = b$ + G$(b$): PRINT b$
ON ERROR GOTO h
b$ = "k": b$ = b$ + CHR$(300 + LEN(b$)) + "z": PRINT b$
b$ = "k": b$ = b$ + E$ + "z": PRINT b$
b$ = "k": b$ = b$ + G$(CHR$(300 + LEN(b$))) + "z": PRINT b$
ON ERROR GOTO away
b$ = "k": b$ = b$ + E$ + "z"
back: PRINT b$
SYSTEM
away: RESUME back
h: PRINT "err"; ERR: RESUME NEXT
FUNCTION F$ (t$): a$ = t$ + a$: r.s = t$ + r.s: F$ = "<" + t$ + ">": END FUNCTION
FUNCTION G$ (t$): t$ = t$ + "g": G$ = UCASE$(t$): END FUNCTION
FUNCTION E$: ERROR 5: E$ = "e": END FUNCTION
