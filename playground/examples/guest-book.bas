' Sign it, then press Run again, or reload the page.
CONST BOOK = "guests.txt"
WIDTH 40, 25

DO
    COLOR 15, 1: CLS
    PRINT: PRINT "  Guest book"
    PRINT "  "; STRING$(36, 196)

    IF _FILEEXISTS(BOOK) THEN
        OPEN BOOK FOR INPUT AS #1
        DO UNTIL EOF(1)
            LINE INPUT #1, day$
            LINE INPUT #1, guest$
            COLOR 11: PRINT "  "; day$;
            COLOR 14: PRINT "  "; guest$
        LOOP
        CLOSE #1
    ELSE
        COLOR 7: PRINT "  Nobody has signed yet."
    END IF

    COLOR 15: PRINT
    LINE INPUT "  Your name: "; guest$
    IF guest$ = "" THEN EXIT DO

    OPEN BOOK FOR APPEND AS #1
    PRINT #1, DATE$
    PRINT #1, guest$
    CLOSE #1
LOOP
