10 DEFINT I
20 DEF FNSQ(X) = X * X + BIAS: DEF FN ITEM(I) = TABLE(I)
30 DEF FNTWICE$(A$) = A$ + A$: DEF FNHALF% = BIAS / 2
40 DIM TABLE(20): TABLE(20) = 7: X = 5: BIAS = 1
50 PRINT FNSQ(3); X; FN ITEM(19.6); FNTWICE$("FN a"); FNSQ(FNSQ(1))
60 BIAS = 9: PRINT FNSQ(0); FNHALF%
DEF FNCount% (n)
    STATIC calls
    calls = calls + 1: n = n + 1: seen = n
    FNCount% = calls
    IF n > 2 THEN EXIT DEF
    FNCount% = -calls
END DEF
n = 1
PRINT FNCount%(n); n; seen; FNCount%(2); seen; calls
PRINT Area(2, 3); Greeting; LEN(Greeting$); 7 \ 2

ON ERROR GOTO report
PRINT 7 \ zero%
PRINT 7&& MOD zero%
SYSTEM
report: PRINT "error"; ERR: RESUME NEXT

FUNCTION Area (w, h) AS LONG
    Area = w * h + .4
END FUNCTION

FUNCTION Greeting AS STRING
    Greeting = "hi"
END FUNCTION
