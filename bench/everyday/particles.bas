' Moves an array of records through SUBs, with RND, SIN and an error handler armed.
$CONSOLE:ONLY
TYPE Vector
    x AS SINGLE
    y AS SINGLE
END TYPE
TYPE Particle
    place AS Vector
    speed AS Vector
    life AS INTEGER
    shade AS _UNSIGNED LONG
END TYPE
ON ERROR GOTO failed
REDIM SHARED sparks(1 TO 2000) AS Particle
DIM SHARED gravity, bounces&
gravity = .05
FOR frame = 1 TO 3000
    FOR i = 1 TO UBOUND(sparks)
        IF sparks(i).life <= 0 THEN Spawn sparks(i)
        Add sparks(i).place, sparks(i).speed
        sparks(i).speed.y = sparks(i).speed.y + gravity
        IF sparks(i).place.y > 480 THEN sparks(i).speed.y = -ABS(sparks(i).speed.y) * .5: bounces& = bounces& + 1
        sparks(i).place.x = Limited(sparks(i).place.x, 0, 639)
        sparks(i).life = sparks(i).life - 1
    NEXT
NEXT
PRINT bounces& \ 1000
SYSTEM
failed: PRINT "error"; ERR: SYSTEM 1

SUB Spawn (p AS Particle)
    angle = RND * 6.283
    p.place.x = 320: p.place.y = 240
    p.speed.x = COS(angle) * 3: p.speed.y = SIN(angle) * 3
    p.life = INT(RND * 200) + 20
    p.shade = _RGB32(255, RND * 255, 0)
END SUB

SUB Add (a AS Vector, b AS Vector)
    a.x = a.x + b.x: a.y = a.y + b.y
END SUB

FUNCTION Limited (value, low, high)
    IF value < low THEN
        Limited = low
    ELSEIF value > high THEN
        Limited = high
    ELSE
        Limited = value
    END IF
END FUNCTION
