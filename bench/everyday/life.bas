' Conway's Life on SHARED arrays, with untyped variables and a FUNCTION for each cell.
$CONSOLE:ONLY
DIM SHARED wide, high
wide = 120: high = 80
DIM SHARED cells(wide + 1, high + 1), fresh(wide + 1, high + 1)
FOR y = 1 TO high: FOR x = 1 TO wide
        IF (x * x + y * 7 + x * y) MOD 5 < 2 THEN cells(x, y) = 1
NEXT x, y
FOR generation = 1 TO 300: Advance: NEXT
FOR y = 1 TO high: FOR x = 1 TO wide: alive = alive + cells(x, y): NEXT x, y
PRINT alive
SYSTEM

SUB Advance
    FOR y = 1 TO high
        FOR x = 1 TO wide
            n = Neighbours(x, y)
            IF n = 3 OR (n = 2 AND cells(x, y) = 1) THEN fresh(x, y) = 1 ELSE fresh(x, y) = 0
        NEXT
    NEXT
    FOR y = 1 TO high: FOR x = 1 TO wide: cells(x, y) = fresh(x, y): NEXT x, y
END SUB

FUNCTION Neighbours (x, y)
    FOR dy = -1 TO 1
        FOR dx = -1 TO 1
            count = count + cells(x + dx, y + dy)
        NEXT
    NEXT
    Neighbours = count - cells(x, y)
END FUNCTION
