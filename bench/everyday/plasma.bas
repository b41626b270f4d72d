' Fills a 32-bit image a pixel at a time, from SIN, SQR and _RGB32.
$CONSOLE:ONLY
canvas& = _NEWIMAGE(320, 200, 32)
_DEST canvas&: _SOURCE canvas&
FOR frame = 1 TO 60
    t = frame / 10
    FOR y = 0 TO 199
        FOR x = 0 TO 319
            v = SIN(x / 16 + t) + COS(y / 8 - t) + SIN(SQR((x - 160) ^ 2 + (y - 100) ^ 2) / 8)
            PSET (x, y), _RGB32(128 + v * 40, 128 - v * 40, x XOR y)
        NEXT
    NEXT
    total& = total& + _RED32(POINT(frame, frame))
NEXT
_DEST _CONSOLE
PRINT total&
SYSTEM
