$CONSOLE:ONLY
' One checksum for all of code page 437 in each font and size: smooth, then sharp.
DIM m AS _MEM
FOR face% = 1 TO 4
    READ file$
    FOR size% = 8 TO 48 STEP 10
        font& = _LOADFONT(file$, size%)
        PRINT file$; size%;
        FOR mode% = 32 TO 256 STEP 224
            image& = _NEWIMAGE(32 * size%, 12 * size%, mode%)
            _DEST image&
            FOR code% = 0 TO 255
                _UPRINTSTRING ((code% MOD 32) * size%, (code% \ 32) * size% * 1.5), CHR$(code%), , , font&
            NEXT
            _DEST _CONSOLE
            m = _MEMIMAGE(image&)
            pixels$ = SPACE$(m.SIZE)
            _MEMGET m, m.OFFSET, pixels$
            PRINT " "; HEX$(_CRC32(pixels$));
            _MEMFREE m: _FREEIMAGE image&
        NEXT
        PRINT
        _FREEFONT font&
    NEXT
NEXT
SYSTEM
DATA DejaVuSans.ttf,DejaVuSansMono.ttf,LiberationSerif-Regular.ttf,Cantarell-Regular.otf
