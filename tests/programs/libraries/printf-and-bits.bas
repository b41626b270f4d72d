$CONSOLE:ONLY
DECLARE LIBRARY
    FUNCTION ofDouble& ALIAS "snprintf" (buffer$, BYVAL size AS _OFFSET, form$, BYVAL value AS DOUBLE)
    FUNCTION ofLong& ALIAS "sprintf" (buffer$, form$, BYVAL value AS LONG)
    FUNCTION ofMany& ALIAS "sprintf" (buffer$, form$, BYVAL wide AS LONG, text$, BYVAL big AS _UNSIGNED _INTEGER64, BYVAL f AS SINGLE)
    FUNCTION swap16~% ALIAS "__builtin_bswap16" (BYVAL x AS _UNSIGNED INTEGER)
    FUNCTION swap32~& ALIAS "__builtin_bswap32" (BYVAL x AS _UNSIGNED LONG)
    FUNCTION swap64~&& ALIAS "__builtin_bswap64" (BYVAL x AS _UNSIGNED _INTEGER64)
    FUNCTION ones& ALIAS "__builtin_popcountll" (BYVAL x AS _UNSIGNED _INTEGER64)
    FUNCTION leading& ALIAS "__builtin_clz" (BYVAL x AS _UNSIGNED LONG)
    FUNCTION getpid& ()
    SUB printf (form$)
END DECLARE
buffer$ = SPACE$(200)
DATA 0,.5,2.5,-9.9999996,.00006,.0001,123456.5,999999.5,1D21,.095
FOR i = 1 TO 10
    READ x#
    FOR j = 0 TO 8
        form$ = RTRIM$(MID$("%f     %.0f   %+08.2f%e     %#.0E  %g     %-9.3G %#.3g  %.20f  ", j * 7 + 1, 7)) + CHR$(0)
        n = ofDouble(buffer$, 200, form$, x#): PRINT LEFT$(buffer$, n); "|";
    NEXT
    PRINT
NEXT
DATA 0,-42,65601
FOR i = 1 TO 3
    READ x&
    FOR j = 0 TO 9
        form$ = RTRIM$(MID$("%d    % 05i %-6u  %#x   %08X  %#o   %.0d  %6.4d %hd   %hhu%%", j * 6 + 1, 6)) + CHR$(0)
        n = ofLong(buffer$, form$, x&): PRINT LEFT$(buffer$, n); "|";
    NEXT
    PRINT
NEXT
n = ofLong(buffer$, "[%3c]" + CHR$(0), 65): PRINT LEFT$(buffer$, n)
n = ofMany(buffer$, "[%*.3s] %llu %.9g" + CHR$(0), -5, "abcdef" + CHR$(0), 18446744073709551615~&&, .25): PRINT LEFT$(buffer$, n)
n = ofDouble(buffer$, 4, "%f" + CHR$(0), 3.14159): PRINT n; LEFT$(buffer$, 3); ASC(buffer$, 4)
PRINT HEX$(swap16(&H12F4)); " "; HEX$(swap32(&H123456F8)); " "; HEX$(swap64(&H1122334455667788)); ones(255); leading(1); getpid > 0
printf "100%%" + CHR$(10) + CHR$(0)
SYSTEM
