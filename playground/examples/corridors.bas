' For each column of the screen, a ray finds the nearest
' wall. The nearer the wall, the taller it is drawn.
CONST UP_KEY = 18432, DOWN_KEY = 20480
CONST LEFT_KEY = 19200, RIGHT_KEY = 19712
DIM SHARED wall(11, 8) AS INTEGER

FOR row = 0 TO 8
    READ plan$
    FOR column = 0 TO 11
        wall(column, row) = VAL(MID$(plan$, column + 1, 1))
    NEXT
NEXT
DATA 555555666666
DATA 5..........6
DATA 5.1.1.1..7.6
DATA 5..........6
DATA 5.1.1.1..7.6
DATA 5..........6
DATA 5444.44..336
DATA 4..........3
DATA 444444433333

SCREEN _NEWIMAGE(640, 400, 32)
x = 1.3: y = 3.5: facing = .15

DO
    facing = facing + .04 * (_KEYDOWN(LEFT_KEY) - _KEYDOWN(RIGHT_KEY))
    pace = .05 * (_KEYDOWN(DOWN_KEY) - _KEYDOWN(UP_KEY))
    dx = COS(facing): dy = SIN(facing)
    IF wall(INT(x + 5 * pace * dx), INT(y)) = 0 THEN x = x + pace * dx
    IF wall(INT(x), INT(y + 5 * pace * dy)) = 0 THEN y = y + pace * dy

    FOR row = 0 TO 199
        LINE (0, 199 - row)-STEP(639, 0), _RGB32(8, 8 + row / 8, 20 + row / 3)
        LINE (0, 200 + row)-STEP(639, 0), _RGB32(8 + row / 3, 8 + row / 4, 20 + row / 5)
    NEXT
    FOR column = 0 TO 639
        side = (column - 320) / 420
        Cast column, x, y, dx - side * dy, dy + side * dx
    NEXT
    _DISPLAY
    _LIMIT 60
LOOP

SUB Cast (column, x, y, dx, dy)
    DO ' Longer strides further away
        far = far + .004 + far / 400
        u = x + dx * far: v = y + dy * far
        kind = wall(INT(u), INT(v))
    LOOP UNTIL kind
    ' The corners of each block are darker.
    edge = _MIN(ABS(u - INT(u) - .5), ABS(v - INT(v) - .5))
    light = 100 / (1 + far * far / 40) * (1 - edge * edge * 1.6)
    half = 210 / far
    ink~& = _HSB32(kind * 42 - 10, 60, light)
    LINE (column, 200 - half)-(column, 200 + half), ink~&
END SUB
