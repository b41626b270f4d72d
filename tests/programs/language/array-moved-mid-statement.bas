$CONSOLE:ONLY
' A FUNCTION may REDIM the array that its result goes into. QB64-PE writes to freed memory here.
REDIM SHARED items(0) AS LONG, names$(0)
items(0) = Grow&: names$(0) = STR$(Grow&)
PRINT items(0); names$(0); items(Grow& - 3000)
SYSTEM

FUNCTION Grow&
    REDIM _PRESERVE items(UBOUND(items) + 1000) AS LONG, names$(UBOUND(items))
    Grow& = UBOUND(items)
END FUNCTION
