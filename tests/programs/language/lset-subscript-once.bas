' LSET works out its subscript once, though it then also brings the FIELD up to date.
DIM part$(2)
OPEN "record.dat" FOR RANDOM AS #1 LEN = 4
FIELD #1, 4 AS part$(1)
LSET part$(First) = "ab"
PUT #1, 1
CLOSE
PRINT "["; _READFILE$("record.dat"); "]"

FUNCTION First
    PRINT "called"
    First = 1
END FUNCTION
