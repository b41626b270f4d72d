' Sums series and counts primes the way textbook programs do, with "/" on integers, MOD, SQR and line numbers.
$CONSOLE:ONLY
10 FOR k& = 1 TO 4000000
20 pi# = pi# + 4 / (4 * k& - 3) - 4 / (4 * k& - 1)
30 h# = h# + 1 / k&
40 NEXT
50 FOR n = 3 TO 400000 STEP 2
60 FOR d = 3 TO SQR(n) STEP 2
70 IF n / d = INT(n / d) THEN 100
80 NEXT d
90 primes = primes + 1
100 NEXT n
110 FOR a = 1 TO 900: FOR b = 1 TO 900
120 x = a: y = b: GOSUB 200: IF x = 1 THEN coprime = coprime + 1
130 NEXT b, a
140 PRINT USING "#.######## ##.######## ###### ######"; pi#; h#; primes; coprime
150 SYSTEM
200 IF y = 0 THEN RETURN
210 r = x MOD y: x = y: y = r: GOTO 200
