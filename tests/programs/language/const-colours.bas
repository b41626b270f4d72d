' In a CONST, the last argument of these is a screen mode. They must agree with an image of that mode.
$CONSOLE:ONLY
CONST A = _RGB(200, 120, 40, 13), B = _RGB(200, 120, 40, 12), C = _RGB(0, 200, 200, 1), D = _RGBA(1, 2, 3, 4, 32)
CONST E = _RED(77, 256), F = _GREEN(6, 0), G = _BLUE(200, 13), H = _ALPHA(1, 9), I = _GREEN(&H123456, 32), J = _RED(25, 13)
PRINT A; B; C; HEX$(D); E; F; G; H; I; J
vga& = _NEWIMAGE(1, 1, 13): ega& = _NEWIMAGE(1, 1, 12): cga& = _NEWIMAGE(1, 1, 1)
PRINT _RGB(200, 120, 40, vga&); _RGB(200, 120, 40, ega&); _RGB(0, 200, 200, cga&)
PRINT _RED(77, vga&); _GREEN(6, ega&); _BLUE(200, vga&); _RED(25, vga&)
SYSTEM
