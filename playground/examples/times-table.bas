' The inner loop runs right through
' for each step of the outer one.
CONST LAST = 12

FOR row = 1 TO LAST
    LOCATE 2 * row - 1, 4
    FOR column = 1 TO LAST
        IF row = column THEN
            COLOR 0, 7 ' The squares stand out.
        ELSE
            COLOR 9 + (row + column) \ 4, 0
        END IF
        PRINT USING "####  "; row * column;
    NEXT
NEXT
