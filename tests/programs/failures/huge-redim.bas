n = 100000
REDIM a(n, n)
