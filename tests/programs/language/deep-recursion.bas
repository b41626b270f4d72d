$CONSOLE:ONLY
' Recursion far deeper than an engine's own stack allows, with each kind of variable alive across the calls.
TYPE Spot: x AS INTEGER: y AS DOUBLE: END TYPE
DIM SHARED grid(0 TO 121, 0 TO 121) AS _BYTE, filled AS LONG
Fill 60, 60
PRINT filled
PRINT IsEven(15001); IsEven(15000)
PRINT Spell$(6000, "end")
DIM start AS Spot: start.y = .5
total&& = 0: Walk start, 9000, total&&: PRINT total&&; start.x
PRINT Harmonic##(12000)
ON ERROR GOTO skip
PRINT Failing&(8000)
ON ERROR GOTO leave
PRINT Failing&(8000)
done: ERASE grid: filled = 0: Fill 1, 1: PRINT filled
SYSTEM
skip: PRINT "error"; ERR; IsEven(7000): RESUME NEXT
leave: RESUME done

SUB Fill (x%, y%)
    IF x% < 1 OR y% < 1 OR x% > 120 OR y% > 120 THEN EXIT SUB
    IF grid(x%, y%) THEN EXIT SUB
    grid(x%, y%) = 1: filled = filled + 1
    FOR side = -1 TO 1 STEP 2
        Fill x% + side, y%
        Fill x%, y% + side
    NEXT
END SUB

FUNCTION IsEven (n&)
    IF n& = 0 THEN IsEven = -1 ELSE IsEven = IsOdd(n& - 1)
END FUNCTION

FUNCTION IsOdd (n&)
    IF n& = 0 THEN IsOdd = 0 ELSE IsOdd = IsEven(n& - 1)
END FUNCTION

FUNCTION Spell$ (n%, tail$)
    IF n% = 0 THEN Spell$ = tail$: EXIT FUNCTION
    own$ = HEX$(n%)
    Spell$ = RIGHT$(LEFT$(own$, 1) + Spell$(n% - 1, LEFT$(own$ + tail$, 9)) + own$, 24)
END FUNCTION

SUB Walk (from AS Spot, steps%, sum&&)
    DIM here AS Spot, seen(3) AS LONG
    here.x = from.x + 1: here.y = from.y + 1: seen(steps% AND 3) = steps%
    IF steps% THEN GOSUB onward
    sum&& = sum&& + here.y * 2 + seen(1) + here.x MOD 7
    from.x = here.x
    EXIT SUB
    onward: Walk here, steps% - 1, sum&&: RETURN
END SUB

FUNCTION Harmonic## (n&)
    term## = 1 / n&
    IF n& > 1 THEN Harmonic## = term## + Harmonic##(n& - 1) ELSE Harmonic## = 1
END FUNCTION

FUNCTION Failing& (n&)
    IF n& = 0 THEN ERROR 5: EXIT FUNCTION
    Failing& = Failing&(n& - 1) + 2
END FUNCTION
