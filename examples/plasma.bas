' A plasma in SCREEN 13, drawn once and animated through the VGA palette. Any key ends it.
SCREEN 13
FOR y = 0 TO 199
    FOR x = 0 TO 319
        level = SIN(x / 23) + SIN(y / 17) + SIN((x + y) / 41) + SIN(_HYPOT(x - 160, y - 100) / 13)
        PSET (x, y), 128 + 31 * level
    NEXT
NEXT
DO
    turn = turn + .03
    OUT &H3C8, 0
    FOR i = 0 TO 255
        FOR channel = 0 TO 2: OUT &H3C9, 31 + 31 * SIN(i / 24 + turn + channel * 1.3): NEXT
    NEXT
    _LIMIT 60
LOOP UNTIL INKEY$ <> ""
SYSTEM
