' A program runs from top to bottom, a line at a time.
WIDTH 40, 25 ' Large letters
COLOR 15, 1 ' White on blue. Colours go from 0 to 15.
CLS

LOCATE 8, 10 ' Row 8, column 10
PRINT "* * * * * * * * * * *"
LOCATE 10, 10
PRINT "*   Hello, world!   *"
LOCATE 12, 10
PRINT "* * * * * * * * * * *"

COLOR 14
LOCATE 16, 8
PRINT "A day has"; 24 * 60 * 60; "seconds."

COLOR 11
LOCATE 18, 8
PRINT "The time now is "; TIME$; "."
