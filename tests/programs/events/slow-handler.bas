' A handler that outlasts its period is always due. The code that it interrupts must still get on.
DIM SHARED calls AS LONG
ON TIMER(.001) Slow
TIMER ON
DO UNTIL calls: LOOP
DO WHILE turns& < 500
    turns& = turns& + 1
LOOP
TIMER OFF
IF calls < 100 THEN PRINT "most turns ran with no handler between them" ELSE PRINT calls; "calls"
SYSTEM

SUB Slow
    calls = calls + 1
    _DELAY .005
END SUB
