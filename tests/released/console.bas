$CONSOLE:ONLY
$EMBED:'counter.bas','other'
INPUT "", n
OPEN "out.txt" FOR OUTPUT AS 1: PRINT #1, COMMAND$; n * 2: CLOSE
PRINT _READFILE$("out.txt"); LEFT$(_EMBEDDED$("other"), 14)
DIM a(3)
a(n) = 1
