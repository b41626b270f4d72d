' The left button zooms in, and the right one out.
DEFDBL A-Z
SCREEN _NEWIMAGE(640, 480, 32)
midX = -.65: scale = .005

DO
    Picture midX, midY, scale
    DO
        _LIMIT 60
        WHILE _MOUSEINPUT
            IF _MOUSEBUTTON(1) OR _MOUSEBUTTON(2) THEN EXIT DO
        WEND
    LOOP
    midX = midX + (_MOUSEX - 320) * scale
    midY = midY + (_MOUSEY - 240) * scale
    IF _MOUSEBUTTON(1) THEN scale = scale / 3 ELSE scale = scale * 3
    DO WHILE _MOUSEBUTTON(1) OR _MOUSEBUTTON(2)
        IF NOT _MOUSEINPUT THEN _LIMIT 60
    LOOP
LOOP

SUB Picture (midX, midY, scale)
    DIM AS LONG px, py, steps, most
    most = 200 + 80 * ABS(LOG(.005 / scale))
    FOR py = 0 TO 479: FOR px = 0 TO 639
        a = midX + (px - 320) * scale
        b = midY + (py - 240) * scale
        x = 0: y = 0
        FOR steps = 1 TO most
            newX = x * x - y * y + a
            y = 2 * x * y + b: x = newX
            IF x * x + y * y > 256 THEN EXIT FOR
        NEXT
        IF steps > most THEN
            PSET (px, py), _RGB32(6, 6, 20)
        ELSE
            t = SQR(ABS(steps + 2 - LOG(LOG(x * x + y * y)) / LOG(2)))
            PSET (px, py), _RGB32(Wave(t), Wave(t + .4), Wave(t + 1))
        END IF
    NEXT px, py
END SUB

FUNCTION Wave (t)
    Wave = 128 + 127 * COS(t * .8 + 2.1)
END FUNCTION
