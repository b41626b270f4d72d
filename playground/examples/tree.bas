' A branch is a stick with two smaller branches on it.
CONST DEPTH = 10, SPREAD = .42
DIM SHARED wind
SCREEN _NEWIMAGE(640, 480, 32)

DO
    time = time + .02
    wind = .03 * SIN(time) + .012 * SIN(time * 2.7)
    CLS , _RGB32(252, 240, 228)
    LINE (0, 450)-(639, 479), _RGB32(150, 176, 120), BF
    RANDOMIZE USING 7 ' The same tree in every frame
    Branch 320, 455, 0, 84, DEPTH
    _DISPLAY
    _LIMIT 30
LOOP

SUB Branch (x, y, angle, length, level)
    IF level = 0 THEN
        pink~& = _RGBA32(240, 90 + RND * 90, 150, 190)
        LINE (x - 2, y - 2)-STEP(4, 4), pink~&, BF
        EXIT SUB
    END IF
    tipX = x + length * SIN(angle)
    tipY = y - length * COS(angle)
    FOR w = -level ^ 2 / 16 TO level ^ 2 / 16
        LINE (x + w, y)-(tipX + w * .8, tipY), _RGB32(84, 56, 60)
    NEXT
    FOR side = -1 TO 1 STEP 2
        bend = side * SPREAD * (.4 + RND) + wind
        shorter = length * (.68 + RND * .2)
        Branch tipX, tipY, angle + bend, shorter, level - 1
    NEXT
END SUB
