$CONSOLE:ONLY
' Handlers count up to a limit, so the output does not depend on the machine's speed.
DIM SHARED ticks AS LONG, total AS _INTEGER64, inner AS LONG
ON ERROR GOTO report

ON TIMER(.01) GOSUB count
TIMER ON
DO: LOOP UNTIL n = 3
PRINT "a busy DO"; n
n = 0: TIMER ON
spin: IF n < 3 GOTO spin
PRINT "a busy GOTO"; n
n = 0: TIMER ON
Await n
PRINT "a SUB sees its argument change"; n

n = 2: TIMER ON: SLEEP 60
PRINT "an event ends SLEEP"; n

n = 2: TIMER ON: TIMER STOP: _DELAY .2
PRINT "stopped"; n
TIMER ON
PRINT "remembered"; n
n = 2: _DELAY .05: TIMER ON: TIMER OFF
PRINT "off"; n

first = _FREETIMER: second = _FREETIMER
PRINT "handles"; first; second
ON TIMER(first, .01) Add 5000000000
TIMER(first) ON
DO: _LIMIT 20: LOOP UNTIL ticks = 2
PRINT "a SUB with an argument"; total
TIMER(first) FREE
PRINT "reused"; _FREETIMER

ON TIMER(first, .01) Outer
ON TIMER(second, .01) Nested
TIMER(first) ON
DO: _DELAY .01: LOOP UNTIL inner < 0
PRINT "one handler runs inside another"

TIMER(9) ON
TIMER FREE
ON TIMER(9, 1) GOSUB count
ON KEY(32) GOSUB count
ON STRIG(1) GOSUB count
KEY 11, "x"
KEY 1, "more than fifteen"
STRIG ON: STRIG(4, 1) STOP
KEY 2, "run" + CHR$(13)
KEY 31, "last"
KEY LIST
SYSTEM

count:
n = n + 1
IF n = 3 THEN TIMER OFF
RETURN

report:
PRINT "error"; ERR
RESUME NEXT

SUB Await (value)
    WHILE value < 3: WEND
END SUB

SUB Add (amount AS _INTEGER64)
    total = total + amount: ticks = ticks + 1
    IF ticks = 2 THEN TIMER(1) OFF
END SUB

SUB Outer
    TIMER(2) ON
    DO: _DELAY .01: LOOP UNTIL inner
    TIMER(1) OFF: TIMER(2) OFF: inner = -1
END SUB

SUB Nested
    inner = 1
END SUB
