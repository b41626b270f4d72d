' F12 on Turn or Plot goes to where it is written.
'$INCLUDE:'space/space.bi'

CONST DOTS = 1500
DIM dot AS Vector
SCREEN _NEWIMAGE(640, 480, 32)

DO
    spin = spin + .008
    CLS , _RGB32(8, 10, 30)
    FOR i = 1 TO DOTS
        dot.y = 2 * i / DOTS - 1
        dot.x = SQR(1 - dot.y * dot.y)
        dot.z = 0
        Turn dot.x, dot.z, i * 2.39996 + spin
        Turn dot.x, dot.y, -.4
        Turn dot.y, dot.z, -.3
        Plot dot, 150 + 170 * i / DOTS
    NEXT
    _DISPLAY
    _LIMIT 60
LOOP

'$INCLUDE:'space/space.bm'
