' Each pixel of SCREEN 13 is one byte: here, its heat.
DEFLNG A-Z
SCREEN 13
FOR heat = 0 TO 255
    shade~& = _RGB32(heat * 3, heat * 2 - 110, heat * 4 - 700)
    _PALETTECOLOR heat, shade~&
NEXT

DIM pixels AS _MEM, at AS _OFFSET
DIM AS _UNSIGNED _BYTE below, own
pixels = _MEMIMAGE(0)

DO
    ' Embers along the bottom
    FOR x = 0 TO 312 STEP 8
        at = pixels.OFFSET + 199 * 320 + x
        _MEMFILL pixels, at, 8, 130 + RND * 125 AS _UNSIGNED _BYTE
    NEXT

    ' Heat rises, drifts and cools.
    FOR i = 1 TO 199 * 320 - 2
        at = pixels.OFFSET + i
        _MEMGET pixels, at + 319 + INT(RND * 3), below
        _MEMGET pixels, at, own
        heat = _MAX((below * 7 + own) \ 8 - INT(RND * 3), 0)
        _MEMPUT pixels, at, heat AS _UNSIGNED _BYTE
    NEXT
    _DISPLAY
    _LIMIT 60
LOOP
