' Loads each kind of file in 32-bit colour, with the fixed palette, and with its own.
$CONSOLE:ONLY
ON ERROR GOTO failed
DATA bitmap.ico, cmyk.jpg, gray-2-interlaced.png, gray-alpha.png, gray.jpg
DATA half-size.jpg, half-width.jpg, indexed-4.png, indexed.bmp, indexed.pcx
DATA indexed.tga, interlaced.gif, many-colors.jpg, mono.bmp, mono.pcx
DATA packed.tga, png.ico, progressive-restarts.jpg, progressive.jpg, restarts.jpg
DATA rgb-16-interlaced.png, rgb.bmp, rgb.jpg, rgb.pcx, rgba.png
DATA rgba.qoi, transparent.gif, rgb.ppm, packed.psd, packed.hdr
DATA ""
DO
    READ file$
    IF file$ = "" THEN EXIT DO
    file$ = "files/" + file$
    PRINT file$; Summary(_LOADIMAGE(file$, 32)); Summary(_LOADIMAGE(file$, 256)); Summary(_LOADIMAGE(file$, 257))
LOOP
bytes$ = _READFILE$("files/rgba.png")
PRINT "from memory"; Summary(_LOADIMAGE(bytes$, 32, "Memory"))
PRINT "adaptive"; Summary(_LOADIMAGE(bytes$, 256, "memory, adaptive"))
PRINT "no mode"; Summary(_LOADIMAGE(bytes$, , "memory"))
_DEST _NEWIMAGE(1, 1, 32): image& = _LOADIMAGE("files\rgba.png"): _DEST _CONSOLE
PRINT "no mode, on a 32-bit image"; Summary(image&)
PRINT "hardware"; _LOADIMAGE("files/rgba.png", 33) < -1000000; _LOADIMAGE("files/rgba.png", 32, "hardware") < -1000000
PRINT "scaled"; _WIDTH(_LOADIMAGE("files/rgba.png", 32, "hq3xa")); _HEIGHT(_LOADIMAGE("files/rgba.png", 32, "SXBR4"))
PRINT "cut short"; _LOADIMAGE(LEFT$(bytes$, 90), 32, "memory")
PRINT "missing"; _LOADIMAGE("files/missing.png", 32); _LOADIMAGE("", 32)
PRINT "not an image"; _LOADIMAGE("checksum.bm", 32)
image& = _LOADIMAGE("files/rgba.png", 13)
SYSTEM

failed:
PRINT "error"; ERR
RESUME NEXT

'$INCLUDE:'checksum.bm'
