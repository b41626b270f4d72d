' Plots the Mandelbrot set with SINGLE arithmetic, "^" and PSET.
$CONSOLE:ONLY
canvas& = _NEWIMAGE(640, 480, 256)
_DEST canvas&: _SOURCE canvas&
FOR py = 0 TO 479
    FOR px = 0 TO 639
        cx = px / 256 - 2: cy = py / 256 - 1
        x = 0: y = 0: n = 0
        DO WHILE x ^ 2 + y ^ 2 < 4 AND n < 100
            t = x * x - y * y + cx
            y = 2 * x * y + cy
            x = t
            n = n + 1
        LOOP
        PSET (px, py), n
    NEXT
NEXT
FOR py = 0 TO 479: FOR px = 0 TO 639: total& = total& + POINT(px, py): NEXT px, py
_DEST _CONSOLE
PRINT total&
SYSTEM
