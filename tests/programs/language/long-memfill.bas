' _MEMFILL repeats patterns of several sizes over a long range, and writes nothing outside it.
$CONSOLE:ONLY
DIM block AS _MEM, bytes AS STRING * 10003
block = _MEM(bytes)
FOR size = 1 TO 7 STEP 2
    pattern$ = LEFT$("abcdefg", size)
    expected$ = ""
    WHILE LEN(expected$) < 10001: expected$ = expected$ + pattern$: WEND
    bytes = ""
    _MEMFILL block, block.OFFSET + 1, 10001, pattern$
    PRINT bytes = " " + LEFT$(expected$, 10001) + " ";
NEXT
PRINT
SYSTEM
