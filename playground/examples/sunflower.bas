' Seeds on a spiral, as in a sunflower.
CONST SEEDS = 700 ' Try 2000.
CONST SPEED = 1 ' Try 20.

SCREEN _NEWIMAGE(_DESKTOPWIDTH, _DESKTOPHEIGHT, 32)
size = _MIN(_WIDTH, _HEIGHT) * .45

DO
    CLS , _RGB32(12, 15, 40)
    time = time + SPEED / 60
    FOR seed = 1 TO SEEDS
        far = SQR(seed / SEEDS)
        turn = seed * (2.39996 + SIN(time / 9) / 300)
        x = _WIDTH / 2 + size * far * COS(turn)
        y = _HEIGHT / 2 + size * far * SIN(turn)
        pulse = 3 + far * 2 + SIN(far * 9 - time * 2)
        hue = (400 - far * 190) MOD 360
        Dot x, y, pulse * size / SQR(SEEDS) / 8, hue
    NEXT
    _DISPLAY
    _LIMIT 60
LOOP

SUB Dot (x, y, radius, hue)
    ink~& = _HSB32(hue, 72, 100)
    CIRCLE (x, y), radius, ink~&
    PAINT (x, y), ink~&
END SUB
