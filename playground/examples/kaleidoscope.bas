' Whatever you draw is turned and mirrored.
CONST TURNS = 8
SCREEN _NEWIMAGE(600, 600, 32)

' Something to begin with
FOR t = 0 TO 60 STEP .05
    far = 150 + 90 * SIN(t / 4.1) + 45 * SIN(t * 1.3)
    Stroke far * COS(t / 7), far * SIN(t / 7), t > 0
NEXT

DO
    WHILE _MOUSEINPUT
        isDown = _MOUSEBUTTON(1)
        Stroke _MOUSEX - 300, _MOUSEY - 300, isDown AND wasDown
        wasDown = isDown
    WEND
    IF INKEY$ <> "" THEN CLS
    _LIMIT 60
LOOP

' Moves the pen. STATIC remembers where it was.
SUB Stroke (x, y, draws)
    STATIC oldX, oldY
    ink~& = _HSBA32((170 + _HYPOT(x, y) * .8) MOD 360, 70, 100, 75)
    FOR turn = 1 TO TURNS * ABS(draws)
        c = COS(_PI(2) * turn / TURNS)
        s = SIN(_PI(2) * turn / TURNS)
        FOR side = -1 TO 1 STEP 2
            x1 = 300 + side * (oldX * c - oldY * s)
            x2 = 300 + side * (x * c - y * s)
            y1 = 300 + oldX * s + oldY * c
            y2 = 300 + x * s + y * c
            LINE (x1, y1)-(x2, y2), ink~&
        NEXT
    NEXT
    oldX = x: oldY = y
END SUB
