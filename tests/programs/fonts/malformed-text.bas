$CONSOLE:ONLY
' How many characters are found in text that is cut off or breaks the rules of its encoding.
DO
    READ encoding&, digits$
    IF encoding& = 0 THEN EXIT DO
    text$ = ""
    FOR i% = 1 TO LEN(digits$) STEP 2: text$ = text$ + CHR$(VAL("&H" + MID$(digits$, i%, 2))): NEXT
    PRINT encoding&; digits$; _UCHARPOS(text$, , encoding&)
LOOP
PRINT _MAPUNICODE(0); _MAPUNICODE(1); _MAPUNICODE(31); _MAPUNICODE(127); _MAPUNICODE(130); _MAPUNICODE(255)
_DEST _NEWIMAGE(8, 8, 32)
font& = _LOADFONT("DejaVuSans.ttf", 20)
before& = _UPRINTWIDTH("ii", 0, font&)
_MAPUNICODE 1046 TO 105
after& = _UPRINTWIDTH("ii", 0, font&)
_DEST _CONSOLE
PRINT before&; after&; _MAPUNICODE(105)
SYSTEM
DATA 8,"61EDA080",8,"61ED9FBF",8,"61E2",8,"61E241",8,"61E080",8,"61E08080",8,"61C3",8,"61C1",8,"E282",8,"61F5",8,"61F5808080"
DATA 8,"61F4908080",8,"61F48FBFBF",8,"61F490",8,"61F080",8,"61F09F98",8,"61F09F41",8,"61F041",8,"61EDA0",8,"61EFBFBF",8,"61F8"
DATA 16,"61003DD8",16,"61003DD800",16,"3DD8",16,"61",16,"FFFE61",16,"FEFF0061D83D",16,"FFFEFFFE6100",16,"6100FFFF",16,"610000DE"
DATA 32,"61000000FFFFFFFF",32,"610000",0,""
