DIM a(3)
i&& = 4294967297
PRINT a(i&&)
