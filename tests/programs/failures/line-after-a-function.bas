PRINT CHR$(Code)
FUNCTION Code
    s$ = STR$(300)
    Code = VAL(s$)
END FUNCTION
