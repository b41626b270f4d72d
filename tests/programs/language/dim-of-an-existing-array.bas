' A second DIM with computed bounds compiles, and fails only if it runs.
$CONSOLE:ONLY
ON ERROR GOTO failed
DIM a(5): a(1) = 7
n = 9
IF n = 0 THEN DIM a(n)
PRINT "skipped"
DIM a(n)
PRINT UBOUND(a); a(1)
SYSTEM
failed: PRINT "error"; ERR: RESUME NEXT
