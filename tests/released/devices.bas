' Uses the window, the keyboard, sound and a dialog. The font's name is computed, so the host has to supply it.
SCREEN 13
LINE (0, 0)-(9, 9), 14, BF
f& = _LOADFONT("co" + CHR$(117 + LEN(COMMAND$)) + "r.ttf", 20, "monospace")
IF f& > 0 THEN cell = _FONTWIDTH(f&)
_TITLE "ready"
DO: k$ = INKEY$: _LIMIT 60: LOOP UNTIL k$ <> ""
SOUND 440, 5
IF k$ = "d" THEN answer = _MESSAGEBOX("Go on?", "Go on?", "yesno", "question", 1)
report$ = k$ + STR$(cell) + STR$(answer)
_TITLE report$
_WRITEFILE "report.txt", report$
