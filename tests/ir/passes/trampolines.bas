$CONSOLE:ONLY
' The SUB is given its room on the stack. Its copy keeps n% in the frame, and suspends in place of calling.
Down LEN(COMMAND$)
SUB Down (n%)
    IF n% THEN Down n% - 1
    PRINT n%;
END SUB
