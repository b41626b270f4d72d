' Draws lines, circles, filled areas, scaled sprites and text, as a game does.
$CONSOLE:ONLY
tile& = _NEWIMAGE(16, 16, 32)
_DEST tile&
CLS , _RGB32(40, 90, 20)
CIRCLE (8, 8), 6, _RGB32(255, 255, 0)
canvas& = _NEWIMAGE(640, 480, 32)
_DEST canvas&: _SOURCE canvas&
FOR frame = 1 TO 200
    CLS
    FOR row = 0 TO 14: FOR column = 0 TO 19
            _PUTIMAGE (column * 32, row * 32)-STEP(31, 31), tile&
    NEXT column, row
    FOR i = 1 TO 200
        LINE (RND * 640, RND * 480)-(RND * 640, RND * 480), _RGB32(i, 255 - i, 90)
        CIRCLE (RND * 640, RND * 480), RND * 40, _RGB32(255, i, 0)
    NEXT
    CIRCLE (320, 240), 60, _RGB32(1, 2, 3)
    PAINT (320, 240), _RGB32(0, 0, 200), _RGB32(1, 2, 3)
    FOR i = 0 TO 9: _PRINTSTRING (8, i * 16), "Score:" + STR$(frame * i): NEXT
    total& = total& + _GREEN32(POINT(frame * 3, frame * 2))
NEXT
_DEST _CONSOLE
PRINT total&
SYSTEM
