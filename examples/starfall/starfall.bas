' Starfall: sail under the falling stars, and keep clear of the meteors.
' The font, the sprites and the sound are embedded. The best score is kept in a file.
OPTION _EXPLICIT
$EMBED:'./Cantarell-ASCII.otf','font'
$EMBED:'./sprites.png','sprites'
$EMBED:'./chime.wav','chime'

CONST WIDE = 800, HIGH = 450, SHORE = 340, DECK = 372
CONST STAR = 0, METEOR = 1, BOAT = 2, CELL = 64
CONST LEFT_KEY = 19200, RIGHT_KEY = 19712
CONST SCORE_FILE = "starfall-best.txt"

TYPE Mover
    AS SINGLE x, y, dx, dy
    AS LONG kind, life
END TYPE

DIM SHARED AS LONG sky, sprites, chime, largeFont, smallFont
DIM SHARED AS LONG score, best, lives, frame, nextSpark
DIM SHARED AS Mover player, falling(1 TO 9), sparks(0 TO 499)
DIM pressed$, clicked AS LONG

SCREEN _NEWIMAGE(WIDE, HIGH, 32)
_TITLE "Starfall"
RANDOMIZE TIMER
sprites = _LOADIMAGE(_EMBEDDED$("sprites"), 32, "memory")
chime = _SNDOPEN(_EMBEDDED$("chime"), "memory")
largeFont = _LOADFONT(_EMBEDDED$("font"), 64, "memory")
smallFont = _LOADFONT(_EMBEDDED$("font"), 22, "memory")
_PRINTMODE _KEEPBACKGROUND
IF _FILEEXISTS(SCORE_FILE) THEN best = VAL(_READFILE$(SCORE_FILE))
PaintSky
Scatter

DO
    frame = frame + 1
    pressed$ = INKEY$
    Steer clicked
    IF lives = 0 AND (clicked OR pressed$ = " ") THEN score = 0: lives = 3: Scatter
    _PUTIMAGE , sky
    Reflect
    MoveSparks
    MoveFalling
    DrawSprite BOAT, player.x, DECK - 14 + 2 * SIN(frame / 15)
    DrawWords
    _DISPLAY
    _LIMIT 60
LOOP UNTIL pressed$ = CHR$(27)
SYSTEM

SUB PaintSky
    DIM AS LONG i, x, y, ridge
    DIM dusk, peak
    sky = _NEWIMAGE(WIDE, HIGH, 32)
    _DEST sky
    FOR y = 0 TO HIGH - 1
        dusk = _MIN(y / SHORE, 1)
        LINE (0, y)-(WIDE, y), _RGB32(10 + 215 * dusk ^ 4, 14 + 95 * dusk ^ 3, 48 + 75 * dusk)
    NEXT
    FOR i = 1 TO 260: PSET (RND * WIDE, RND ^ 2 * 260), _RGBA32(255, 255, 255, 60 + RND * 190): NEXT
    FOR ridge = 1 TO 3
        FOR x = 0 TO WIDE - 1
            peak = 95 - 24 * ridge + 26 * SIN(x / (120 - 15 * ridge) + 2 * ridge) + 9 * SIN(x / 31 + ridge) + 3 * SIN(x / 9)
            LINE (x, SHORE - peak)-(x, SHORE), _RGB32(112 - 31 * ridge, 62 - 15 * ridge, 120 - 24 * ridge)
        NEXT
    NEXT
    LINE (0, SHORE)-(WIDE, HIGH), _RGB32(30, 25, 80), BF
    _DEST 0
END SUB

SUB Scatter
    DIM i AS LONG
    player.x = WIDE / 2
    FOR i = 1 TO UBOUND(falling)
        Launch falling(i), -(i MOD 3 = 0)
        falling(i).y = -50 * i
    NEXT
END SUB

SUB Launch (thing AS Mover, kind AS LONG)
    thing.kind = kind
    thing.x = 60 + RND * (WIDE - 60): thing.y = -CELL
    thing.dy = 1.5 + RND + kind + score / 25: thing.dx = -thing.dy * RND / 3
END SUB

SUB Steer (clicked AS LONG)
    STATIC followsMouse AS LONG
    DIM push
    clicked = 0
    WHILE _MOUSEINPUT
        followsMouse = -1
        clicked = clicked OR _MOUSEBUTTON(1)
    WEND
    push = _KEYDOWN(LEFT_KEY) - _KEYDOWN(RIGHT_KEY)
    IF push THEN followsMouse = 0
    IF followsMouse THEN push = _CLAMP((_MOUSEX - player.x) / 60, -1, 1)
    player.dx = player.dx * .88 + push
    player.x = _CLAMP(player.x + player.dx, 30, WIDE - 30)
END SUB

SUB MoveFalling
    DIM i AS LONG
    FOR i = 1 TO UBOUND(falling)
        Fall falling(i)
    NEXT
END SUB

SUB Fall (thing AS Mover)
    DIM isCaught AS LONG
    thing.x = thing.x + thing.dx: thing.y = thing.y + thing.dy
    Burst thing, 1, .3
    DrawSprite thing.kind, thing.x, thing.y
    isCaught = lives > 0 AND _HYPOT(thing.x - player.x, thing.y - DECK + 14) < 38
    IF isCaught THEN Collide thing
    IF isCaught OR thing.y > DECK THEN Launch thing, (thing.kind)
END SUB

SUB Collide (thing AS Mover)
    Burst thing, 60, 4
    IF thing.kind = STAR THEN
        score = score + 1
        _SNDPLAYCOPY chime
    ELSE
        lives = lives - 1
        PLAY "MB T200 L16 O1 G E C"
        IF lives = 0 AND score > best THEN best = score: _WRITEFILE SCORE_FILE, STR$(best)
    END IF
END SUB

SUB Burst (source AS Mover, count AS LONG, speed)
    DIM i AS LONG, angle, reach
    FOR i = 1 TO count
        nextSpark = (nextSpark + 1) MOD (UBOUND(sparks) + 1)
        angle = RND * _PI(2): reach = RND * speed
        sparks(nextSpark) = source
        sparks(nextSpark).dx = reach * COS(angle): sparks(nextSpark).dy = reach * SIN(angle)
        sparks(nextSpark).life = 40
    NEXT
END SUB

SUB MoveSparks
    DIM i AS LONG, spark AS Mover
    FOR i = 0 TO UBOUND(sparks)
        spark = sparks(i)
        IF spark.life = 0 THEN _CONTINUE
        spark.life = spark.life - 1: spark.x = spark.x + spark.dx: spark.y = spark.y + spark.dy
        LINE (spark.x, spark.y)-STEP(1, 1), _RGBA32(255, 230 - 130 * spark.kind, 150 - 110 * spark.kind, 6 * spark.life), BF
        sparks(i) = spark
    NEXT
END SUB

' The lake mirrors the sky, a rippling row at a time.
SUB Reflect
    DIM AS LONG depth, ripple
    FOR depth = 0 TO HIGH - SHORE - 1
        ripple = SIN(depth / 2.5 - frame / 12) * (1 + depth / 25)
        _PUTIMAGE (ripple, SHORE + depth), sky, 0, (0, SHORE - 1 - 2 * depth)-STEP(WIDE - 1, 0)
    NEXT
    LINE (0, SHORE)-(WIDE, HIGH), _RGBA32(8, 20, 60, 130), BF
END SUB

SUB DrawSprite (kind AS LONG, x, y)
    _PUTIMAGE (x - CELL / 2, y - CELL / 2), sprites, 0, (kind * CELL, 0)-STEP(CELL - 1, CELL - 1)
END SUB

SUB Centre (y AS LONG, font AS LONG, words$)
    _FONT font
    _PRINTSTRING ((WIDE - _PRINTWIDTH(words$)) / 2, y), words$
END SUB

SUB DrawWords
    COLOR _RGB32(255, 240, 210)
    Centre 12, smallFont, "Stars" + STR$(score) + "      Boats" + STR$(lives) + "      Best" + STR$(best)
    IF lives > 0 THEN EXIT SUB
    Centre 105, largeFont, "Starfall"
    Centre 180, smallFont, "Steer with the arrows or the mouse. Space or a click starts."
END SUB
