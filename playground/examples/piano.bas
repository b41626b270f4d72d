' Press the letters, or click the keys.
CONST KEYS = "ASDFGHJK"
DIM pitch(1 TO 8), glow(1 TO 8)
FOR note = 1 TO 8: READ pitch(note): NEXT
DATA 262, 294, 330, 349, 392, 440, 494, 523

SCREEN _NEWIMAGE(640, 400, 32)
_PRINTMODE _KEEPBACKGROUND
PLAY "MB" ' The program goes on while a sound plays.

DO
    pressed$ = UCASE$(INKEY$)
    IF pressed$ = " " THEN PLAY "T150 L8 O2 CEG>C<AFG4 FDECD<G>C4"
    note = 0
    IF pressed$ <> "" THEN note = INSTR(KEYS, pressed$)
    WHILE _MOUSEINPUT
        isDown = _MOUSEBUTTON(1)
        IF isDown AND NOT wasDown THEN note = (_MOUSEX + 32) \ 72
        wasDown = isDown
    WEND
    IF note >= 1 AND note <= 8 THEN
        SOUND pitch(note), 3
        glow(note) = 1
    END IF

    CLS , _RGB32(24, 22, 48)
    FOR i = 1 TO 8
        x = i * 72 - 38
        glow(i) = glow(i) * .94
        ink~& = _HSB32(i * 42 - 42, 22 + 70 * glow(i), 100)
        LINE (x, 70 + 10 * glow(i))-STEP(66, 250 - i * 8), ink~&, BF
        COLOR _RGB32(24, 22, 48)
        _PRINTSTRING (x + 30, 280 - i * 8), MID$(KEYS, i, 1)
    NEXT
    COLOR _RGB32(220)
    _PRINTSTRING (236, 350), "Space plays a tune."
    _DISPLAY
    _LIMIT 60
LOOP
