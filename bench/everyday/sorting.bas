' Sorts arrays that are passed to SUBs, with untyped variables and SWAP.
$CONSOLE:ONLY
DIM few(1 TO 4000), many(1 TO 200000)
Fill few(): BubbleSort few()
Fill many(): ShellSort many()
PRINT few(2000); many(100000)
SYSTEM

SUB Fill (a())
    FOR i = LBOUND(a) TO UBOUND(a): a(i) = INT(RND * 100000): NEXT
END SUB

SUB BubbleSort (a())
    FOR i = 1 TO UBOUND(a) - 1
        FOR j = 1 TO UBOUND(a) - i
            IF a(j) > a(j + 1) THEN SWAP a(j), a(j + 1)
        NEXT
    NEXT
END SUB

SUB ShellSort (a())
    gap = UBOUND(a) \ 2
    WHILE gap > 0
        FOR i = gap + 1 TO UBOUND(a)
            held = a(i): j = i
            DO WHILE j > gap
                IF a(j - gap) <= held THEN EXIT DO
                a(j) = a(j - gap): j = j - gap
            LOOP
            a(j) = held
        NEXT
        gap = INT(gap / 2.2)
    WEND
END SUB
