' Saves images of each kind, and loads them again.
$CONSOLE:ONLY
ON ERROR GOTO failed
photo& = _LOADIMAGE("files/rgba.png", 32)
PRINT "original"; Summary(photo&)
FOR i = 0 TO 4
    format$ = MID$("pngbmpqoitgaico", 3 * i + 1, 3)
    _SAVEIMAGE "saved." + format$, photo&
    Show "saved." + format$
NEXT
_SAVEIMAGE "plain", photo&: Show "plain.png"
_SAVEIMAGE "asked.dat", photo&, "BMP": Show "asked.dat.bmp"
_SAVEIMAGE "named.QOI", photo&, "bmp": PRINT LEFT$(_READFILE$("named.QOI"), 4): KILL "named.QOI"
_SAVEIMAGE "indexed", _LOADIMAGE("files/indexed.bmp", 257): Show "indexed.png"
text& = _NEWIMAGE(6, 2, 0)
_DEST text&: COLOR 14, 1: PRINT "Text";: _DEST _CONSOLE
_SAVEIMAGE "text", text&: Show "text.png"
_SAVEIMAGE "", photo&
SYSTEM

failed:
PRINT "error"; ERR
RESUME NEXT

SUB Show (file$)
    PRINT file$; Summary(_LOADIMAGE(file$, 32))
    KILL file$
END SUB

'$INCLUDE:'checksum.bm'
