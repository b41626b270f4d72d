' Draws sprites.png and synthesizes chime.wav, for starfall.bas.
$CONSOLE:ONLY
OPTION _EXPLICIT

CONST CELL = 64, RATE = 22050
DIM sheet AS LONG, x AS LONG, y AS LONG

sheet = _NEWIMAGE(3 * CELL, CELL, 32)
_DEST sheet
_DONTBLEND
FOR y = 0 TO CELL - 1
    FOR x = 0 TO CELL - 1
        PSET (x, y), StarPixel(x - 31.5, y - 31.5)
        PSET (CELL + x, y), RockPixel(x - 31.5, y - 31.5)
        PSET (2 * CELL + x, y), BoatPixel(x - 31.5, y - 31.5)
    NEXT
NEXT
_SAVEIMAGE "sprites.png", sheet
WriteChime "chime.wav"
SYSTEM

' How much of a pixel is covered, when it is this far inside an edge.
FUNCTION Cover (depth)
    Cover = _CLAMP(depth + .5, 0, 1)
END FUNCTION

FUNCTION StarPixel~& (x, y)
    DIM radius, fromTip, body, glow
    radius = _HYPOT(x, y)
    fromTip = ABS(_ASIN(SIN(_ATAN2(x, -y) * 2.5))) / 2.5
    body = Cover((17 - radius * COS(fromTip) - 2.1 * radius * SIN(fromTip)) / 2.3)
    glow = .6 * _MAX(0, 1 - radius / 32) ^ 2
    StarPixel = _RGBA32(255, 205 + 40 * body, 90 + 110 * body * (1 - radius / 17), 255 * _MAX(body, glow))
END FUNCTION

FUNCTION RockPixel~& (x, y)
    DIM angle, body, light, heat
    angle = _ATAN2(y, x)
    body = Cover(14 + 1.5 * SIN(3 * angle) + COS(5 * angle + 1) - _HYPOT(x, y))
    light = 70 - 1.6 * (x + y) - 22 * Cover(4 - _HYPOT(x + 4, y + 2)) - 18 * Cover(3 - _HYPOT(x - 5, y - 5))
    heat = _MAX(0, 1 - _HYPOT(x, y) / 28) ^ 1.5
    RockPixel = _RGBA32(255 + body * (light - 235), 80 + body * (light - 85), 40 + body * (light - 35), 255 * _MAX(body, heat))
END FUNCTION

FUNCTION BoatPixel~& (x, y)
    DIM hull, sail
    hull = Cover(_MIN(y - 19, _MIN(31 - y, (30 - ABS(x) - .8 * (y - 19)) / 1.3)))
    sail = Cover(_MIN(_MIN(16 - y, x - .5), (y + 31) * .55 - x))
    sail = _MAX(sail, Cover(_MIN(_MIN(16 - y, -2 - x), (y + 22) * .5 + x + 2)))
    IF hull > 0 THEN
        BoatPixel = _RGBA32(290 - 4 * y, 130 - 2 * y, 70, 255 * hull)
    ELSE
        BoatPixel = _RGBA32(250, 240 - ABS(x), 225 - ABS(x), 255 * sail)
    END IF
END FUNCTION

SUB WriteChime (path$)
    DIM samples$, header$, i AS LONG, t AS DOUBLE
    FOR i = 0 TO RATE * .4
        t = i / RATE
        samples$ = samples$ + MKI$(9000 * _MIN(t * 400, 1) * EXP(-12 * t) * (SIN(_PI(2 * 1047) * t) + .5 * SIN(_PI(2 * 1568) * t)))
    NEXT
    header$ = "WAVEfmt " + MKL$(16) + MKI$(1) + MKI$(1) + MKL$(RATE) + MKL$(2 * RATE) + MKI$(2) + MKI$(16) + "data" + MKL$(LEN(samples$))
    _WRITEFILE path$, "RIFF" + MKL$(LEN(header$) + LEN(samples$)) + header$ + samples$
END SUB
