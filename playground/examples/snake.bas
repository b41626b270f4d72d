' Each cell counts down the moves until the tail leaves it.
DEFINT A-Z
CONST WIDE = 32, HIGH = 23, SIZE = 20
DIM SHARED cell(WIDE - 1, HIGH - 1), foodX, foodY
SCREEN _NEWIMAGE(640, 480, 32)
_PRINTMODE _KEEPBACKGROUND
RANDOMIZE TIMER

DO
    ERASE cell
    x = 10: y = 11: dx = 1: dy = 0: length = 6
    FOR i = 1 TO length: cell(x - length + i, y) = i: NEXT
    PlaceFood
    Show length, "Press an arrow key to start."
    SLEEP
    DO
        SELECT CASE INKEY$
            CASE CHR$(0) + "H": IF dx THEN dx = 0: dy = -1
            CASE CHR$(0) + "P": IF dx THEN dx = 0: dy = 1
            CASE CHR$(0) + "K": IF dy THEN dy = 0: dx = -1
            CASE CHR$(0) + "M": IF dy THEN dy = 0: dx = 1
        END SELECT
        x = (x + dx + WIDE) MOD WIDE
        y = (y + dy + HIGH) MOD HIGH
        IF cell(x, y) > 1 THEN EXIT DO
        IF x = foodX AND y = foodY THEN
            length = length + 1
            PLAY "MB T240 L32 O4 C G"
            PlaceFood
        ELSE
            FOR v = 0 TO HIGH - 1: FOR u = 0 TO WIDE - 1
                IF cell(u, v) THEN cell(u, v) = cell(u, v) - 1
            NEXT u, v
        END IF
        cell(x, y) = length
        Show length, ""
        _LIMIT 8 + length \ 5
    LOOP
    Show length, "Ouch!"
    _DELAY 1.5
    _KEYCLEAR
LOOP

SUB PlaceFood
    DO
        foodX = INT(RND * WIDE): foodY = INT(RND * HIGH)
    LOOP WHILE cell(foodX, foodY)
END SUB

SUB Show (length, message$)
    CLS , _RGB32(12, 24, 28)
    FOR y = 0 TO HIGH - 1: FOR x = 0 TO WIDE - 1
        ink~& = _RGB32(20, 38, 42)
        IF x = foodX AND y = foodY THEN ink~& = _RGB32(255, 90, 110)
        IF cell(x, y) THEN
            ink~& = _HSB32(190 - 110 * cell(x, y) / length, 70, 95)
        END IF
        LINE (x * SIZE + 1, y * SIZE + 21)-STEP(17, 17), ink~&, BF
    NEXT x, y
    _PRINTSTRING (4, 2), "Length" + STR$(length) + "    " + message$
    _DISPLAY
END SUB
