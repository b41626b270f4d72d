' Counts the ways to place queens, by recursion over SHARED arrays.
$CONSOLE:ONLY
DEFINT A-Z
CONST SIZE = 11
DIM SHARED queen(1 TO SIZE), solutions&
Place 1
PRINT solutions&
SYSTEM

SUB Place (row)
    IF row > SIZE THEN solutions& = solutions& + 1: EXIT SUB
    FOR column = 1 TO SIZE
        IF IsSafe(row, column) THEN queen(row) = column: Place row + 1
    NEXT
END SUB

FUNCTION IsSafe (row, column)
    FOR other = 1 TO row - 1
        IF queen(other) = column OR ABS(queen(other) - column) = row - other THEN EXIT FUNCTION
    NEXT
    IsSafe = -1
END FUNCTION
