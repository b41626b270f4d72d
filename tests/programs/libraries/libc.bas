$CONSOLE:ONLY
DECLARE LIBRARY
    FUNCTION isalpha& (BYVAL c AS LONG)
    FUNCTION isdigit& (BYVAL c AS LONG)
    FUNCTION ispunct& (BYVAL c AS LONG)
    FUNCTION isspace& (BYVAL c AS LONG)
    FUNCTION toupper& (BYVAL c AS LONG)
    FUNCTION pow# (BYVAL x#, BYVAL y#)
    FUNCTION log10# (BYVAL x#)
    FUNCTION log2# (BYVAL x#)
    FUNCTION cbrt# (BYVAL x#)
    FUNCTION round# (BYVAL val#)
    FUNCTION remainder# (BYVAL x#, BYVAL y#)
    FUNCTION sinf# (BYVAL x!)
    FUNCTION WholeRest% ALIAS fmod (BYVAL x#, BYVAL y#)
    FUNCTION Magnitude& ALIAS "abs" (BYVAL n&)
    FUNCTION Larger# ALIAS "std::max" (BYVAL x#, BYVAL y#)
    FUNCTION frexp# (BYVAL x#, twos&)
    FUNCTION modf# (BYVAL x#, whole#)
    FUNCTION strlen& (text$)
    FUNCTION strcmp& (a$, b$)
    FUNCTION strspn& (text$, set$)
    FUNCTION strstr$ (text$, sought$)
    FUNCTION strrchr$ (text$, BYVAL code&)
    SUB strncpy (target$, source$, BYVAL size AS _OFFSET)
    FUNCTION atoi& (text$)
    FUNCTION atof# (text$)
    FUNCTION rand& ()
    SUB srand (BYVAL seed~&)
END DECLARE
DECLARE CUSTOMTYPE LIBRARY
    FUNCTION calloc%& (BYVAL count AS _OFFSET, BYVAL size AS _OFFSET)
    FUNCTION realloc%& (BYVAL block AS _OFFSET, BYVAL size AS _OFFSET)
    SUB free (BYVAL block AS _OFFSET)
    SUB memcpy (BYVAL target AS _OFFSET, BYVAL source AS _OFFSET, BYVAL size AS _OFFSET)
    SUB memset (BYVAL target AS _OFFSET, BYVAL code AS LONG, BYVAL size AS _OFFSET)
    FUNCTION memcmp& (BYVAL a AS _OFFSET, BYVAL b AS _OFFSET, BYVAL size AS _OFFSET)
    FUNCTION strtol&& (text$, BYVAL rest AS _OFFSET, BYVAL radix AS LONG)
END DECLARE

PRINT isalpha(97); isalpha(91); isdigit(50); ispunct(33); isspace(10); CHR$(toupper(113))
PRINT pow(2, 10); log10(1000); log2(1024); cbrt(27); round(-2.5); remainder(7, 2); remainder(-5, 2); sinf(1)
PRINT WholeRest(7.9, 4); Magnitude(-12); Larger(1, 2)
PRINT frexp(48, twos&): PRINT twos&; modf(-3.25, whole#): PRINT whole#
word$ = "harbour" + CHR$(0)
PRINT strlen(word$); strcmp("a", "d"); strspn(word$, "ahr"); strstr$(word$, "bo"); " "; strrchr$(word$, 97)
buffer$ = "........": strncpy buffer$, "ab", 2: PRINT buffer$
PRINT atoi(" -42x"); atof("1.5e3d2"); strtol("0xfF", 0, 0); strtol("99999999999999999999", 0, 10)
PRINT rand: srand 7: PRINT rand: srand 4000000000: PRINT rand

DIM a(3) AS LONG, b(3) AS LONG, block AS _OFFSET
a(1) = 5: block = calloc(4, 4)
memcpy block, _OFFSET(a()), 8
block = realloc(block, 100000)
memcpy _OFFSET(b()), block, 16: free block
PRINT b(1); b(3); memcmp(_OFFSET(a()), _OFFSET(b()), 16)
n& = 0: memset _OFFSET(n&), 1, 2: PRINT n&
SYSTEM
