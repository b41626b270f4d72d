' Blurs an image through _MEM, and takes a checksum with shifts.
$CONSOLE:ONLY
DIM m AS _MEM, at AS _OFFSET, sum AS _UNSIGNED LONG
canvas& = _NEWIMAGE(320, 200, 32)
m = _MEMIMAGE(canvas&)
FOR frame& = 1 TO 100
    FOR x& = 0 TO 1279: _MEMPUT m, m.OFFSET + m.SIZE - 1 - x&, (x& * frame&) AND 255 AS _UNSIGNED _BYTE: NEXT
    at = m.OFFSET
    DO WHILE at < m.OFFSET + m.SIZE - 1284
        heat% = _MEMGET(m, at + 1280, _UNSIGNED _BYTE) + _MEMGET(m, at + 1284, _UNSIGNED _BYTE)
        _MEMPUT m, at, heat% \ 2 AS _UNSIGNED _BYTE
        sum = _SHL(sum, 1) XOR _SHR(sum, 31) XOR heat%
        at = at + 1
    LOOP
NEXT
PRINT sum
SYSTEM
