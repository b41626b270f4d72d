' These files become part of the program as it is built.
$EMBED:'./assets/sprites.png','sprites'
$EMBED:'./assets/chime.wav','chime'

SCREEN _NEWIMAGE(640, 480, 32)
sprites& = _LOADIMAGE(_EMBEDDED$("sprites"), 32, "memory")
chime& = _SNDOPEN(_EMBEDDED$("chime"), "memory")

DO
    WHILE _MOUSEINPUT
        IF _MOUSEBUTTON(1) AND burst < .5 THEN
            _SNDPLAYCOPY chime&
            burst = 1
        END IF
    WEND
    burst = burst * .96
    time = time + .01 + burst / 20

    CLS , _RGB32(18, 20, 60)
    FOR i = 1 TO 36
        far = 70 + i * 4.2 + 60 * burst
        x = 320 + 1.3 * far * COS(i * .55 + time)
        y = 240 + far * SIN(i * .55 + time)
        Sprite sprites&, 0, x, y, 14 + i * .7
    NEXT
    Sprite sprites&, 2, 320, 236 + 6 * SIN(time * 4), 64
    _DISPLAY
    _LIMIT 60
LOOP

' The picture is a row of cells, each 64 pixels square.
SUB Sprite (sheet&, cell, x, y, r)
    _PUTIMAGE (x - r, y - r)-(x + r, y + r), sheet&, 0, _
        (cell * 64, 0)-STEP(63, 63), _SMOOTH
END SUB
