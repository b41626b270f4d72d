' A cell is born with three neighbours,
' and lives on with two or three.
DEFINT A-Z
CONST WIDE = 80, HIGH = 60, SIZE = 8
DIM age(WIDE + 1, HIGH + 1), near(WIDE + 1, HIGH + 1)

SCREEN _NEWIMAGE(WIDE * SIZE, HIGH * SIZE, 32)
RANDOMIZE TIMER
FOR i = 1 TO 1700
    age(1 + INT(RND * WIDE), 1 + INT(RND * HIGH)) = 1
NEXT

DO
    WHILE _MOUSEINPUT
        x = _CLAMP(_MOUSEX \ SIZE + 1, 1, WIDE)
        y = _CLAMP(_MOUSEY \ SIZE + 1, 1, HIGH)
        IF _MOUSEBUTTON(1) THEN age(x, y) = 1
    WEND

    ERASE near
    FOR y = 1 TO HIGH: FOR x = 1 TO WIDE
        IF age(x, y) = 0 THEN _CONTINUE
        FOR v = y - 1 TO y + 1: FOR u = x - 1 TO x + 1
            near(u, v) = near(u, v) + 1
        NEXT u, v
    NEXT x, y

    LINE (0, 0)-(_WIDTH, _HEIGHT), _RGBA32(10, 14, 36, 110), BF
    FOR y = 1 TO HIGH: FOR x = 1 TO WIDE
        ' A living cell has counted itself too.
        IF near(x, y) = 3 OR (near(x, y) = 4 AND age(x, y) > 0) THEN
            age(x, y) = _MIN(age(x, y) + 1, 20)
            ink~& = _HSB32(150 + 8 * age(x, y), 70, 100)
            LINE (x * SIZE - 2, y * SIZE - 2)-STEP(-6, -6), ink~&, BF
        ELSE
            age(x, y) = 0
        END IF
    NEXT x, y
    _DISPLAY
    _LIMIT 15
LOOP
