' The lengths of sounds in each format, from the least that each file needs.
$CONSOLE:ONLY
Show "WAV", "RIFF" + MKL$(4036) + "WAVEfmt " + MKL$(16) + MKI$(1) + MKI$(2) + MKL$(8000) + MKL$(32000) + MKI$(4) + MKI$(16) + "data" + MKL$(4000) + SPACE$(4000)
Show "AIFF", "FORM" + Bytes$("00000FCE") + "AIFFCOMM" + Bytes$("00000012000100000FA00008400BFA00000000000000") + "SSND" + Bytes$("00000FA80000000000000000") + SPACE$(4000)
Show "MIDI", "MThd" + Bytes$("00000006000000010060") + "MTrk" + Bytes$("0000001400FF51030F424000903C408140803C0000FF2F00")
FOR i = 1 TO 125: frames$ = frames$ + Bytes$("FFFB9400") + STRING$(380, 0): NEXT
Show "MP3", frames$
Show "FLAC", "fLaC" + Bytes$("80000022100010000000000000000BB802F000011940") + STRING$(32, 0)
Show "cut short", "RIFF"
Show "text", "not a sound"

h& = _SNDNEW(12000, 2, 16, 48000)
DIM samples AS _MEM: samples = _MEMSOUND(h&)
PRINT _SNDLEN(h&); samples.SIZE; _SNDLEN(_SNDCOPY(h&)); _SNDRATE
SYSTEM

SUB Show (title$, file$)
    h& = _SNDOPEN(file$, "memory")
    PRINT title$; h& > 0; USING "#.###"; _SNDLEN(h&)
END SUB

FUNCTION Bytes$ (digits$)
    FOR i = 1 TO LEN(digits$) STEP 2: all$ = all$ + CHR$(VAL("&H" + MID$(digits$, i, 2))): NEXT
    Bytes$ = all$
END FUNCTION
