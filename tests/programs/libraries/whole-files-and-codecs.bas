$CONSOLE:ONLY
ON ERROR GOTO failed
FOR i = 0 TO 999: text$ = text$ + CHR$((i MOD 7) * 40): NEXT
_WRITEFILE "packed.tmp", _BASE64ENCODE$(_DEFLATE$(text$))
back$ = _INFLATE$(_BASE64DECODE$(_READFILE$("packed.tmp")))
PRINT back$ = text$; _CRC32(back$); _ADLER32(back$); _MD5$(back$)
PRINT LEN(_DEFLATE$(text$, 0)); LEN(_INFLATE$(_DEFLATE$(text$, 10), 20))
_WRITEFILE "packed.tmp", ""
PRINT LEN(_READFILE$("packed.tmp"))
KILL "packed.tmp"
back$ = _READFILE$("packed.tmp")
_WRITEFILE "nowhere/packed.tmp", text$
SYSTEM
failed: PRINT "error"; ERR: RESUME NEXT
