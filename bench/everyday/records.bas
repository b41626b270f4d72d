' Splits comma-separated lines with string FUNCTIONs, and totals them by name.
$CONSOLE:ONLY
TYPE Account
    owner AS STRING * 12
    balance AS DOUBLE
END TYPE
DIM SHARED accounts(1 TO 50) AS Account, accountCount
FOR i = 1 TO 100000
    row$ = " name" + LTRIM$(STR$(i MOD 37)) + " ," + STR$(i MOD 1000) + ".25, paid in full ,2024-01-" + RIGHT$("0" + LTRIM$(STR$(i MOD 28 + 1)), 2)
    slot = Find(UCASE$(Column$(row$, 1)))
    accounts(slot).balance = accounts(slot).balance + VAL(Column$(row$, 2))
    letters& = letters& + LEN(Replace$(Column$(row$, 3), " ", "__"))
NEXT
PRINT accountCount; accounts(5).balance; letters&
SYSTEM

FUNCTION Column$ (text$, wanted)
    rest$ = text$ + ","
    FOR n = 1 TO wanted
        p = INSTR(rest$, ",")
        piece$ = LEFT$(rest$, p - 1)
        rest$ = MID$(rest$, p + 1)
    NEXT
    Column$ = LTRIM$(RTRIM$(piece$))
END FUNCTION

FUNCTION Replace$ (text$, old$, new$)
    FOR i = 1 TO LEN(text$)
        IF MID$(text$, i, LEN(old$)) = old$ THEN result$ = result$ + new$ ELSE result$ = result$ + MID$(text$, i, 1)
    NEXT
    Replace$ = result$
END FUNCTION

FUNCTION Find (owner$)
    FOR i = 1 TO accountCount
        IF RTRIM$(accounts(i).owner) = owner$ THEN Find = i: EXIT FUNCTION
    NEXT
    accountCount = accountCount + 1
    accounts(accountCount).owner = owner$
    Find = accountCount
END FUNCTION
