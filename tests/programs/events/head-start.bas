' A handler that is busy for a moment finishes before another timer's starts. One that stays busy is interrupted.
DIM SHARED drawing, frames, interruptions, polls
drawTimer = _FREETIMER: pollTimer = _FREETIMER
ON TIMER(drawTimer, .001) DrawFrame
ON TIMER(pollTimer, .001) Poll
TIMER(drawTimer) ON: TIMER(pollTimer) ON
DO: LOOP UNTIL frames >= 20 AND polls > 0
TIMER(drawTimer) OFF
IF interruptions < 10 THEN PRINT "most frames were drawn whole" ELSE PRINT interruptions; "interruptions"

frames = 0
ON TIMER(drawTimer, .001) AwaitPoll
TIMER(drawTimer) ON
DO: LOOP UNTIL frames
PRINT "a long handler lets others run"
SYSTEM

SUB DrawFrame
    drawing = -1
    start# = TIMER(.001)
    DO: LOOP UNTIL ABS(TIMER(.001) - start#) >= .01
    drawing = 0
    frames = frames + 1
END SUB

SUB Poll
    polls = polls + 1
    IF drawing THEN interruptions = interruptions + 1: drawing = 0
END SUB

SUB AwaitPoll
    polls = 0
    DO: LOOP UNTIL polls
    frames = 1
END SUB
