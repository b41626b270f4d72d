' (0, 0) is the top left corner of the screen.
SCREEN _NEWIMAGE(640, 480, 32)

' The sky, a line at a time
FOR y = 0 TO 479
    LINE (0, y)-(639, y), _RGB32(30 + y * .7, 30 + y * .35, 110)
NEXT

FOR star = 1 TO 120
    PSET (RND * 640, RND * RND * 240), _RGB32(255)
NEXT

sun~& = _RGB32(255, 232, 160)
CIRCLE (430, 250), 60, sun~&
PAINT (430, 250), sun~&

' Five ranges of hills, each darker than the last
FOR range = 1 TO 5
    near = 1 - range / 6
    ink~& = _RGB32(190 * near, 90 * near, 30 + 110 * near)
    FOR x = 0 TO 639
        top = 235 + 38 * range
        top = top + 26 * SIN(x / 85 + range * 2)
        top = top + 7 * SIN(x / 23 + range)
        LINE (x, top)-(x, 479), ink~&
    NEXT
NEXT

' Birds are pairs of arcs.
FOR bird = 1 TO 5
    x = 120 + bird * 40: y = 150 + RND * 60
    CIRCLE (x - 7, y), 9, _RGB32(30, 15, 50), .6, 2.2
    CIRCLE (x + 7, y), 9, _RGB32(30, 15, 50), .9, 2.5
NEXT
