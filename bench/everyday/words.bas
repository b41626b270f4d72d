' Compares words by edit distance, hashes them and enciphers them, a character at a time.
$CONSOLE:ONLY
DIM SHARED word$(1 TO 400)
FOR i = 1 TO 400
    FOR j = 1 TO 5 + i MOD 8: word$(i) = word$(i) + CHR$(97 + INT(RND * 26)): NEXT
NEXT
FOR i = 1 TO 400
    FOR j = i TO 400
        total& = total& + Distance%(word$(i), word$(j)) + Hash&(Rotated$(word$(j), i)) MOD 7
    NEXT
NEXT
PRINT total&
SYSTEM

FUNCTION Distance% (a$, b$)
    DIM d(LEN(a$), LEN(b$)) AS INTEGER
    FOR i = 0 TO LEN(a$): d(i, 0) = i: NEXT
    FOR j = 0 TO LEN(b$): d(0, j) = j: NEXT
    FOR i = 1 TO LEN(a$)
        FOR j = 1 TO LEN(b$)
            cost = -(MID$(a$, i, 1) <> MID$(b$, j, 1))
            d(i, j) = Least(Least(d(i - 1, j), d(i, j - 1)) + 1, d(i - 1, j - 1) + cost)
        NEXT
    NEXT
    Distance% = d(LEN(a$), LEN(b$))
END FUNCTION

FUNCTION Least (a, b)
    IF a < b THEN Least = a ELSE Least = b
END FUNCTION

FUNCTION Hash& (text$)
    FOR i% = 1 TO LEN(text$): h& = (h& * 31 + ASC(MID$(text$, i%, 1))) MOD 1000003: NEXT
    Hash& = h&
END FUNCTION

FUNCTION Rotated$ (text$, by)
    copy$ = text$
    FOR i = 1 TO LEN(copy$): MID$(copy$, i, 1) = CHR$(97 + (ASC(copy$, i) - 97 + by) MOD 26): NEXT
    Rotated$ = copy$
END FUNCTION
