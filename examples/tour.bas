' A short tour: records, by-reference arguments, recursion, GOSUB, error trapping and 80-bit floats.
$CONSOLE:ONLY

TYPE Planet
    title AS STRING
    distance AS DOUBLE ' from the Sun, in astronomical units
END TYPE

DIM planets(1 TO 5) AS Planet
FOR i% = 1 TO 5: READ planets(i%).title, planets(i%).distance: NEXT
DATA Mars, 1.524, Venus, .723, Neptune, 30.07, Earth, 1, Saturn, 9.537

SortByDistance planets()
heading$ = "Planets, with their years by Kepler's third law": GOSUB Announce
FOR i% = 1 TO 5
    PRINT USING "\      \ ##.### AU  ###.## years"; planets(i%).title; planets(i%).distance; planets(i%).distance ^ 1.5
NEXT

heading$ = "Numbers that a DOUBLE cannot hold": GOSUB Announce
PRINT "1000! = "; _TOSTR$(Factorial##(1000))

heading$ = "A trapped error": GOSUB Announce
ON ERROR GOTO Explain
planets(9).title = "Pluto"
SYSTEM

Announce:
PRINT: PRINT heading$: PRINT STRING$(LEN(heading$), "-")
RETURN

Explain:
PRINT "Line"; _ERRORLINE; "says: "; _ERRORMESSAGE$
RESUME NEXT

SUB SortByDistance (items() AS Planet)
    FOR last% = UBOUND(items) TO LBOUND(items) + 1 STEP -1
        FOR i% = LBOUND(items) TO last% - 1
            IF items(i%).distance > items(i% + 1).distance THEN SWAP items(i%), items(i% + 1)
        NEXT
    NEXT
END SUB

FUNCTION Factorial## (n%)
    IF n% < 2 THEN Factorial## = 1 ELSE Factorial## = n% * Factorial##(n% - 1)
END FUNCTION
