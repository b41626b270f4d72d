' Uses the one-file library units.bas.
$CONSOLE:ONLY
'$INCLUDE:'units.bas'

Units_Define "furlong", "length", 201.168#, 0

Show 42.195#, "km", "mi"
Show 1, "mi", "furlong"
Show 11, "lb", "kg"
Show 451, "F", "C"
Show 0, "K", "F"
SYSTEM

SUB Show (amount AS DOUBLE, from$, into$)
    PRINT USING "&: ###.### & = ####.### &"; Units_Measure$(from$); amount; from$; Units_Convert#(amount, from$, into$); into$
END SUB
