' This month's calendar. DATE$ is like "12-31-2025".
WIDTH 40, 25
month = VAL(LEFT$(DATE$, 2))
today = VAL(MID$(DATE$, 4, 2))
year = VAL(RIGHT$(DATE$, 4))

FOR i = 1 TO month
    READ title$
NEXT
DATA January, February, March, April, May, June, July
DATA August, September, October, November, December

COLOR 15, 1: CLS
Centre 4, title$ + STR$(year)
COLOR 11
Centre 7, "Mo  Tu  We  Th  Fr  Sa  Su"

first = DayNumber(year, month)
FOR day = 1 TO DayNumber(year, month + 1) - first
    cell = first MOD 7 + day - 1
    LOCATE 9 + 2 * (cell \ 7), 7 + 4 * (cell MOD 7)
    IF cell MOD 7 > 4 THEN COLOR 14, 1 ELSE COLOR 7, 1
    IF day = today THEN COLOR 15, 4
    PRINT USING " ## "; day;
NEXT

' Counts days from a Monday long ago to the month's
' first. Its years start in March, after any leap day.
FUNCTION DayNumber (year, month)
    y = year + (month < 3)
    m = (month + 9) MOD 12
    leaps = y \ 4 - y \ 100 + y \ 400
    DayNumber = 365 * y + leaps + (153 * m + 2) \ 5 + 2
END FUNCTION

SUB Centre (row, text$)
    LOCATE row, 21 - LEN(text$) \ 2
    PRINT text$
END SUB
