$CONSOLE:ONLY
' A FUNCTION that is left for a RESUME label gives no value, so the rest of the statement that called it is not run.
TYPE Pair: whole AS LONG: text AS STRING: fixed AS STRING * 3: END TYPE
DIM SHARED pair AS Pair, numbers(3) AS LONG, pairs(3) AS Pair, total AS LONG, stage
ON ERROR GOTO handler
x = 1: pair.whole = 2: numbers(0) = 7: numbers(1) = 3: pairs(1).whole = 4: d# = 5: total = 6: i = 8
s$ = "s": pair.text = "text": pair.fixed = "fix": t$ = "t": u$ = "u"

nextStage:
stage = stage + 1
SELECT CASE stage
    CASE 1: x = Fails
    CASE 2: pair.whole = Fails
    CASE 3: numbers(1) = Fails
    CASE 4: numbers(Fails) = 9
    CASE 5: pairs(1).whole = Fails
    CASE 6: d# = Fails + 1
    CASE 7: s$ = FailsToo$
    CASE 8: pair.text = FailsToo$
    CASE 9: pair.fixed = FailsToo$
    CASE 10: t$ = t$ + FailsToo$ + "more"
    CASE 11: MID$(u$, 1) = "x" + FailsToo$
    CASE 12: Assign x
    CASE 13: IF Fails = 0 THEN PRINT "then" ELSE PRINT "else"
    CASE 14: PRINT "before"; Fails; "after"
    CASE 15: FOR i = Fails TO 3: PRINT "turn": NEXT
    CASE 16: total = total + 1 + Fails
END SELECT
PRINT
PRINT stage; x; pair.whole; numbers(0); numbers(1); pairs(1).whole; d#; total; i
PRINT s$; " "; pair.text; " "; pair.fixed; " "; t$; " "; u$
SYSTEM

handler: RESUME nextStage

FUNCTION Fails
    ERROR 6
END FUNCTION

FUNCTION FailsToo$
    ERROR 6
END FUNCTION

SUB Assign (target)
    target = Fails
END SUB
