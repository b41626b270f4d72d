' Draws seeded random figures of every kind, in several modes and views, and prints a checksum for each kind.
$CONSOLE:ONLY
DIM SHARED AS LONG canvas, sprite, mode, errors
DIM SHARED picture(6000) AS LONG
DIM SHARED sum AS _UNSIGNED LONG
ON ERROR GOTO failed
CONST ROUNDS = 6 ' one for each way of setting VIEW and WINDOW
DATA 32, 256, 13, 12, 9, 2, 1
FOR m = 1 TO 7
    READ mode
    FOR kind = 1 TO 14
        sum = 0
        FOR round = 1 TO rounds
            seed = RND(-(m * 100000 + kind * 1000 + round))
            Prepare round
            FOR i = 1 TO 12
                Figure kind
                Note STR$(POINT(0)) + STR$(POINT(1)) + MKS$(POINT(2)) + MKS$(POINT(3)) + STR$(errors)
            NEXT
            NotePixels
            _DEST _CONSOLE: _SOURCE _CONSOLE
            _FREEIMAGE canvas: _FREEIMAGE sprite
        NEXT
        PRINT HEX$(sum); " ";
    NEXT
    PRINT mode
NEXT
SYSTEM

failed:
errors = errors + ERR
RESUME NEXT

SUB Note (text$)
    sum = _CRC32(HEX$(sum) + text$)
END SUB

SUB NotePixels
    DIM block AS _MEM
    block = _MEMIMAGE(canvas)
    pixels$ = SPACE$(block.SIZE)
    _MEMGET block, block.OFFSET, pixels$
    _MEMFREE block
    Note pixels$
END SUB

FUNCTION Pick& (count&)
    Pick = INT(RND * count&)
END FUNCTION

FUNCTION Ink~&
    IF mode <> 32 THEN Ink = Pick(256): EXIT FUNCTION
    alpha = Pick(256): choice = Pick(8)
    IF choice < 2 THEN alpha = 255
    IF choice = 2 THEN alpha = 127 + Pick(2)
    IF choice = 3 THEN alpha = 0
    Ink = alpha * 16777216# + Pick(16777216)
END FUNCTION

FUNCTION Place
    value = RND * 160 - 35
    IF Pick(2) THEN value = INT(value * 2) / 2
    Place = value
END FUNCTION

SUB Prepare (round)
    errors = 0
    canvas = _NEWIMAGE(97, 83, mode): sprite = _NEWIMAGE(23, 17, mode)
    _DEST sprite
    IF mode = 32 THEN _DONTBLEND
    FOR y = 0 TO 16: FOR x = 0 TO 22: PSET (x, y), Ink: NEXT x, y
    IF mode = 32 THEN _BLEND ELSE IF Pick(2) THEN _CLEARCOLOR 1
    _DEST canvas: _SOURCE canvas
    IF mode = 32 AND Pick(4) = 0 THEN _DONTBLEND
    FOR y = 0 TO 80 STEP 9: LINE (y, y)-STEP(60, 8), Ink, BF: NEXT
    SELECT CASE round MOD 6
        CASE 1: VIEW (10, 7)-(80, 70), Ink, Ink
        CASE 2: VIEW SCREEN (85, 7)-(10, 70), , Ink
        CASE 3: WINDOW (-20, -10)-(110, 95.5)
        CASE 4: VIEW (10, 7)-(80, 70): WINDOW SCREEN (-20, -10)-(110, 95.5)
        CASE 5: VIEW SCREEN (10, 7)-(80, 70): WINDOW (110, -10)-(-20, 95.5): IF Pick(2) THEN WINDOW
    END SELECT
END SUB

SUB Figure (kind)
    a = Place: b = Place: c = Place: d = Place: e = Place: f = Place
    g = Place / 4: h = Place / 4: i = Place / 4: j = Place / 4: k = Place / 4: l = Place / 4
    ink1~& = Ink: ink2~& = Ink: n = Pick(8)
    SELECT CASE kind
        CASE 1
            PSET (a, b), ink1~&: PRESET STEP(g, h): PSET STEP(i, -j)
            Note STR$(POINT(c, d)) + MKS$(PMAP(e, n MOD 4))
        CASE 2
            LINE (a, b)-(c, d), ink1~&: LINE -STEP(g, h): LINE STEP(i, j)-(e * 9, f * 9), ink2~&, , Pick(65536)
        CASE 3
            IF n < 4 THEN LINE (a, b)-(c, d), ink1~&, BF ELSE LINE (a, b)-(c, d), ink1~&, B, Pick(65536)
            LINE -(e, f), ink2~&, B
        CASE 4
            CIRCLE (a, b), c / 2, ink1~&: CIRCLE STEP(g, h), i / 8: CIRCLE (e, f), d, ink2~&, , , j / 10
        CASE 5
            CIRCLE (a, b), c / 2, ink1~&, g / 2 - 6, h / 2 - 6: CIRCLE (e, f), d, ink2~&, i / 5, , k / 9
        CASE 6
            ink1~& = ink1~& OR &HFF000000
            CIRCLE (a, b), c / 2, ink1~&: LINE (c, d)-(e, f), ink1~&
            IF n < 6 THEN PAINT (a, b), ink2~&, ink1~& ELSE PAINT STEP(g, h), ink1~&
        CASE 7
            IF mode = 32 THEN EXIT SUB
            FOR t = 0 TO n: tile$ = tile$ + CHR$(Pick(256)): NEXT
            CIRCLE (a, b), c / 2, ink1~&
            IF Pick(2) THEN PAINT (a, b), tile$, ink1~& ELSE PAINT (a, b), tile$
        CASE 8
            DRAW "BM" + STR$(ABS(INT(a))) + "," + STR$(INT(b)) + "C" + STR$(ink1~&)
            FOR t = 1 TO 6
                SELECT CASE Pick(12)
                    CASE 0: path$ = path$ + "TA" + STR$(Pick(720) - 360)
                    CASE 1: path$ = path$ + "a" + STR$(Pick(4))
                    CASE 2: path$ = path$ + "S" + STR$(Pick(12))
                    CASE 3: path$ = path$ + MID$("BN;", Pick(3) + 1, 1)
                    CASE 4: path$ = path$ + "M+" + STR$(Pick(30) - 15) + ", -7.5"
                    CASE 5: IF n = 0 THEN path$ = path$ + "BF2P3," + STR$(ink1~&)
                    CASE 6: path$ = path$ + MID$("UDLREFGHZ", Pick(9) + 1, 1)
                    CASE ELSE: path$ = path$ + MID$("udLREFGH", Pick(8) + 1, 1): path$ = path$ + STR$(Pick(30) - 5)
                END SELECT
            NEXT
            DRAW path$
        CASE 9
            ' QB64-PE loses the last pixels of a four-colour row that does not fill its last byte.
            IF mode = 1 THEN VIEW: WINDOW: a = INT(a): g = INT(ABS(g) / 4) * 4 + 3
            IF n < 4 THEN GET (a, b)-STEP(g, h), picture() ELSE GET (a, b)-STEP(g, h), picture(0), ink1~&
            Note STR$(picture(0)) + STR$(picture(1)) + STR$(picture(5))
            PUT (c, d), picture: PUT (e, f), picture(), _CLIP PSET, ink1~&: PUT STEP(-i, -j), picture, _CLIP PRESET
            PUT (d, e), picture, _CLIP AND: PUT (f, c), picture, OR: PUT (b, a), picture, _CLIP
        CASE 10
            _PUTIMAGE (a, b), sprite: _PUTIMAGE STEP(-g, -h), sprite, canvas, (i, j)-(k, l)
            IF n = 0 THEN _PUTIMAGE (c, d)-STEP(-22, 16), sprite
            IF n = 1 THEN _PUTIMAGE (c, d)-STEP(k, -l), sprite, , (i, j)
        CASE 11
            IF n = 0 THEN _PUTIMAGE , sprite
            IF n = 1 THEN _PUTIMAGE , sprite, , (g, h)-STEP(i, j)
            _PUTIMAGE (a, b)-(c, d), sprite
            ' One pixel wide or high, QB64-PE reads outside the source.
            IF ABS(e - a) > 4 AND ABS(f - b) > 4 THEN _PUTIMAGE (e, f)-(a, b), sprite, , (g, h)-(i, j)
        CASE 12
            _MAPTRIANGLE (g, h)-(i, j)-(k, l), sprite TO(a, b)-(c, d)-(e, f)
            IF n < 2 THEN _MAPTRIANGLE (0, 0)-(22, 0)-(0, 16), sprite TO(a, b)-(c, b)-(e, b + n * d), canvas
        CASE 13
            _MAPTRIANGLE _SEAMLESS(0, 0)-(22, 0)-(22, 16), sprite TO(a, b)-(c, d)-(e, f)
            _MAPTRIANGLE _SEAMLESS(g * 9, h)-(i, -j * 9)-(k, l), sprite TO(a, b)-(c, d)-(e, d)
        CASE 14
            IF n = 0 THEN _SETALPHA Pick(300)
            IF n = 1 THEN _SETALPHA 77, POINT(40, 40)
            IF n = 2 THEN _CLEARCOLOR POINT(30, 30)
            IF n > 2 THEN _SETALPHA 200, ink1~& TO ink2~&, canvas
            Note STR$(_CLEARCOLOR) + STR$(_BLEND) + STR$(_HSB32(a * 4, b, c)) + STR$(_HSBA32(d * 3, e, f, a))
            Note MKD$(_HUE32(ink1~&)) + MKD$(_SATURATION32(ink1~&)) + MKD$(_BRIGHTNESS32(ink1~&))
    END SELECT
END SUB
