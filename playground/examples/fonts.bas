' Drop a .ttf or .otf of your own on the files to try it.
CONST FACE = "fonts/cantarell.otf"
CONST TITLE = "Letters"

SCREEN _NEWIMAGE(640, 480, 32)
_PRINTMODE _KEEPBACKGROUND
large& = _LOADFONT(FACE, 130)
DIM small(1 TO 6) AS LONG
FOR i = 1 TO 6
    small(i) = _LOADFONT(FACE, 42 - 5 * i)
NEXT

DO
    time = time + .05
    CLS , _RGB32(250, 246, 238)

    _FONT large&
    x = (_WIDTH - _PRINTWIDTH(TITLE)) / 2
    FOR i = 1 TO LEN(TITLE)
        letter$ = MID$(TITLE, i, 1)
        COLOR _HSB32(190 + i * 22, 75, 85)
        _PRINTSTRING (x, 50 + 12 * SIN(time - i / 1.5)), letter$
        x = x + _PRINTWIDTH(letter$)
    NEXT

    COLOR _RGB32(50, 46, 70)
    y = 230
    FOR i = 1 TO 6
        _FONT small(i)
        words$ = "Wizards vex the jumpy fox," + STR$(_FONTHEIGHT)
        _PRINTSTRING ((_WIDTH - _PRINTWIDTH(words$)) / 2, y), words$
        y = y + _FONTHEIGHT + 12
    NEXT
    _DISPLAY
    _LIMIT 60
LOOP
