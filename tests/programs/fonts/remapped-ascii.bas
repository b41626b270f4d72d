' _MAPUNICODE also changes the plain letters of a long text.
$CONSOLE:ONLY
face& = _LOADFONT("DejaVuSans.ttf", 18)
narrow$ = STRING$(40, "i"): wide$ = STRING$(40, "W")
PRINT _UPRINTWIDTH(narrow$, 0, face&) = _UPRINTWIDTH(wide$, 0, face&)
_MAPUNICODE ASC("W") TO ASC("i")
PRINT _UPRINTWIDTH(narrow$, 0, face&) = _UPRINTWIDTH(wide$, 0, face&)
SYSTEM
