$CONSOLE:ONLY
' "/" on integers and "^" work in 80 bits, which shows in rounding, comparisons and the last digit of a DOUBLE.
DEFLNG I-N
FOR i = 1 TO 200
    IF INT(i / 100 * 100) <> i THEN PRINT i;
NEXT: PRINT
FOR i = 1 TO 60
    IF 1 / i * i <> 1 THEN PRINT i;
    IF i / 7 = INT(i / 7) THEN PRINT "s";
NEXT: PRINT
FOR i = 1 TO 30: j = i / 3 * 1.5: k = -i / 2: PRINT j; k; FIX(-i / 10 * 5); _CEIL(i / 10 * 10);: NEXT: PRINT
FOR i = 0 TO 2000: sum# = sum# + 4 * (1 - 2 * (i MOD 2)) / (2 * i + 1): NEXT: PRINT sum#
q&& = 9007199254740993: r&& = q&& / 1: PRINT r&&; INT(q&& / 2) * 2 - q&&; q&& / 3 > 3002399751580330
r&& = 3 ^ 39: PRINT r&&; 2 ^ 62 + 1 > 2 ^ 62; INT(10 ^ 15 / 7)
u~&& = 2 ^ 64 - 1: PRINT u~&&
FOR x# = 0 TO 1 STEP 1 / 8: PRINT x#;: NEXT: PRINT
FOR x# = 1 TO 0 STEP -.1#: n = n + 1: NEXT: PRINT n; x#
n = 0: FOR x# = 0 TO 1 STEP 1 / 10: n = n + 1: NEXT: PRINT n; x#
FOR f## = 1 TO 2 STEP 1 / 3: PRINT f##;: NEXT: PRINT
FOR i = 1 TO 9: PRINT SIN(i / 10); SQR(i / 3); EXP(i / 7); i ^ (1 / 3); CDBL(i / 7) * 7; CINT(i / 2): NEXT
a! = 3.3: b! = 4.4: PRINT SQR(a! ^ 2 + b! ^ 2); a! ^ 2; (a! / 3) ^ b!
PRINT VAL("0.1") = .1; VAL("0.1") * 3; VAL("12") / 5
SYSTEM
