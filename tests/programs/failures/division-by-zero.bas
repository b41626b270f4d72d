low& = -2147483648: minus& = -1
PRINT low& \ minus&; low& MOD minus&
PRINT 1 \ zero%
