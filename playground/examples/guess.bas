' The computer thinks of a number, and you find it.
WIDTH 40, 25
RANDOMIZE TIMER
secret = INT(RND * 100) + 1

COLOR 14
PRINT "I have a number from 1 to 100."
PRINT

DO
    COLOR 15
    INPUT "Your guess"; guess
    tries = tries + 1
    IF guess < secret THEN
        COLOR 11
        PRINT "  Higher!"
    ELSEIF guess > secret THEN
        COLOR 13
        PRINT "  Lower!"
    END IF
LOOP UNTIL guess = secret

COLOR 10
PRINT
PRINT "Yes! That took you"; tries; "tries."
PLAY "T180 L16 O3 C E G > C4"
