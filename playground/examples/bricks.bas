' Where the ball meets the bat decides where it goes.
CONST LEFT_KEY = 19200, RIGHT_KEY = 19712
DIM SHARED isGone(9, 5), bat, x, y, score, lives
SCREEN _NEWIMAGE(640, 480, 32)
_PRINTMODE _KEEPBACKGROUND
bat = 320: lives = 3

DO
    WHILE _MOUSEINPUT: bat = _MOUSEX: WEND
    bat = bat + 8 * (_KEYDOWN(LEFT_KEY) - _KEYDOWN(RIGHT_KEY))
    bat = _CLAMP(bat, 45, 595)

    IF dy = 0 THEN ' The ball waits on the bat.
        x = bat: y = 440
        IF _MOUSEBUTTON(1) OR _KEYDOWN(32) THEN dx = 2: dy = -5
    END IF

    x = x + dx
    IF x < 5 OR x > 635 OR Breaks THEN dx = -dx: x = x + dx
    y = y + dy
    IF y < 5 OR Breaks THEN dy = -dy: y = y + dy
    IF dy > 0 AND ABS(y - 448) < 8 AND ABS(x - bat) < 50 THEN
        dx = (x - bat) / 8: dy = -5 - score / 25
    END IF

    IF y > 490 THEN dy = 0: lives = lives - 1
    IF lives = 0 OR score = 60 THEN
        ERASE isGone
        dy = 0: score = 0: lives = 3
    END IF
    Show dy = 0
    _LIMIT 60
LOOP

' Breaks the brick that the ball is in, if there is one.
FUNCTION Breaks
    column = INT(x / 64): row = INT((y - 60) / 24)
    IF row < 0 OR row > 5 THEN EXIT FUNCTION
    IF column < 0 OR column > 9 THEN EXIT FUNCTION
    IF isGone(column, row) THEN EXIT FUNCTION
    isGone(column, row) = -1
    score = score + 1
    PLAY "MB T255 L32 N" + STR$(50 - 2 * row)
    Breaks = -1
END FUNCTION

SUB Show (isWaiting)
    CLS , _RGB32(16, 16, 40)
    FOR row = 0 TO 5: FOR column = 0 TO 9
        IF isGone(column, row) THEN _CONTINUE
        ink~& = _HSB32(row * 42, 68, 100 - column MOD 2 * 10)
        LINE (column * 64 + 2, row * 24 + 62)-STEP(59, 19), ink~&, BF
    NEXT column, row
    LINE (bat - 45, 448)-STEP(90, 9), _RGB32(170, 190, 255), BF
    LINE (x - 4, y - 4)-STEP(8, 8), _RGB32(255), BF
    _PRINTSTRING (12, 14), "Bricks" + STR$(score)
    _PRINTSTRING (572, 14), "Balls" + STR$(lives)
    IF isWaiting THEN _PRINTSTRING (228, 310), "Click, or press Space."
    _DISPLAY
END SUB
