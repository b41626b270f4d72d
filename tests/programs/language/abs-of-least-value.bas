$CONSOLE:ONLY
' ABS keeps its argument's type, in which the least value has no opposite.
a% = -32768: b%% = -128: c& = -2147483648: d% = -32767: e`3 = -4
PRINT ABS(a%); ABS(b%%); ABS(c&); ABS(d%); ABS(e`3)
PRINT -ABS(a%); SGN(-ABS(b%%)); SGN(-ABS(-32768))
x& = ABS(a%): y& = ABS(b%%): z& = ABS(e`3)
PRINT x&; y&; z&
PRINT ABS(a% + 0); ABS(a% * 2); ABS(-a%)
SYSTEM
