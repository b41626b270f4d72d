DIM SHARED a(3)
PRINT "before"
Store 4
SUB Store (i)
    a(i) = 1
END SUB
