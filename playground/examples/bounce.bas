' Each frame: move everything, draw it, show it, wait.
CONST COUNT = 40, GRAVITY = .15

TYPE Ball
    AS SINGLE x, y, dx, dy, radius
    ink AS _UNSIGNED LONG
END TYPE

DIM balls(1 TO COUNT) AS Ball
SCREEN _NEWIMAGE(640, 480, 32)

FOR i = 1 TO COUNT
    balls(i).x = 40 + RND * 560
    balls(i).y = 30 + RND * 250
    balls(i).dx = RND * 6 - 3
    balls(i).dy = RND * 10 - 6
    balls(i).radius = 6 + RND * 16
    balls(i).ink = _HSB32(RND * 360, 65, 100)
NEXT

DO
    ' A veil over the last frame leaves trails.
    LINE (0, 0)-(639, 479), _RGBA32(14, 16, 40, 70), BF
    FOR i = 1 TO COUNT
        Move balls(i)
        Show balls(i)
    NEXT
    _DISPLAY
    _LIMIT 60
LOOP

SUB Move (b AS Ball)
    b.x = b.x + b.dx
    b.y = b.y + b.dy
    IF ABS(b.x - 320) > 320 - b.radius THEN b.dx = -b.dx
    IF b.y > 480 - b.radius THEN
        b.dy = -ABS(b.dy)
    ELSE
        b.dy = b.dy + GRAVITY
    END IF
END SUB

SUB Show (b AS Ball)
    FOR y = -b.radius TO b.radius
        half = SQR(ABS(b.radius ^ 2 - y ^ 2))
        LINE (b.x - half, b.y + y)-STEP(2 * half, 0), b.ink
    NEXT
END SUB
