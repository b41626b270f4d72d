$CONSOLE:ONLY
' Arguments and joined strings are worked out from right to left, and arithmetic from left to right.
DIM SHARED s$, total AS LONG
REDIM SHARED items(1) AS LONG
PRINT Word$("a") + Word$("b") + Word$("c")
PRINT Num(1) - Num(2) * Num(3); Num(4) MOD Num(5); Num(6) < Num(7)
Pair Num(1), Num(2)
PRINT MID$(Word$("xyz"), Num(1), Num(2)); Word$("p") < Word$("q")
DIM grid(5, 5): grid(Num(1), Num(2)) = Num(3): PRINT
s$ = "old": PRINT s$ + Change$
s$ = "old": PRINT Change$ + s$
s$ = "old": PRINT LEFT$(s$, 2) + Change$
s$ = "old": PRINT Change$ + LEFT$(s$, 2)
s$ = "old": s$ = s$ + Change$: PRINT s$
s$ = "old": Keep LEFT$(s$, 2)
PRINT CHR$(65 + RND * 25) + CHR$(65 + RND * 25) + CHR$(65 + RND * 25)
total = 1: Watch total: items(1) = 1: WatchItem items(1): n& = 1: Twice n&, n&: Relay total
SYSTEM

FUNCTION Num (n): PRINT "<"; n; ">";: Num = n: END FUNCTION
FUNCTION Word$ (w$): PRINT "<"; w$; ">";: Word$ = w$: END FUNCTION
FUNCTION Change$: s$ = STRING$(40, "n"): Change$ = "|": END FUNCTION
SUB Pair (a, b): PRINT: END SUB
SUB Keep (part$): s$ = "changed": PRINT part$: END SUB
' None of these assigns to the parameter that it prints, yet each sees it change.
SUB Watch (v AS LONG): Bump: PRINT v: END SUB
SUB Bump: total = total + 1: END SUB
SUB WatchItem (v AS LONG): items(1) = 7: PRINT v: END SUB
SUB Twice (a AS LONG, b AS LONG): a = a * 2: PRINT b: END SUB
SUB Relay (v AS LONG): Watch v: END SUB
