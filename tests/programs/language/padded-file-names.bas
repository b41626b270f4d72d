' As on DOS and Windows, the padding of a fixed-length string is no part of a file's name.
$CONSOLE:ONLY
DIM padded AS STRING * 12
padded = "score.dat"
OPEN padded FOR OUTPUT AS 1: PRINT #1, "10": CLOSE
PRINT _FILEEXISTS("score.dat"); _FILEEXISTS(padded); _FILEEXISTS(" ")
OPEN UCASE$(padded) FOR INPUT AS 1: INPUT #1, score: CLOSE
KILL padded
PRINT score; _FILEEXISTS("score.dat")
SYSTEM
