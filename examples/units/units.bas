' Unit conversion, as a library in one file. Include it at the top of a program.
'
'   Units_Convert#(amount, from$, into$)   the amount in the other unit; error 5 if the two do not measure one thing
'   Units_Measure$(unit$)                  "length", "mass" or "temperature"; "" for an unknown unit
'   Units_Define unit$, measure$, size, zero   adds a unit: n of it are (n - zero) * size of the measure's base unit
$INCLUDEONCE

TYPE Units_Unit
    symbol AS STRING
    measure AS STRING
    size AS DOUBLE
    zero AS DOUBLE
END TYPE

' Element 0 stands for any unknown unit.
REDIM SHARED Units_Known(0) AS Units_Unit

Units_Define "m", "length", 1, 0
Units_Define "mm", "length", .001#, 0
Units_Define "km", "length", 1000, 0
Units_Define "in", "length", .0254#, 0
Units_Define "ft", "length", .3048#, 0
Units_Define "mi", "length", 1609.344#, 0
Units_Define "kg", "mass", 1, 0
Units_Define "g", "mass", .001#, 0
Units_Define "lb", "mass", .45359237#, 0
Units_Define "C", "temperature", 1, 0
Units_Define "K", "temperature", 1, 273.15#
Units_Define "F", "temperature", 5# / 9, 32

SUB Units_Define (unit$, measure$, size AS DOUBLE, zero AS DOUBLE)
    DIM last AS LONG
    last = UBOUND(Units_Known) + 1
    REDIM _PRESERVE Units_Known(0 TO last) AS Units_Unit
    Units_Known(last).symbol = unit$
    Units_Known(last).measure = measure$
    Units_Known(last).size = size
    Units_Known(last).zero = zero
END SUB

FUNCTION Units_Find& (unit$)
    DIM index AS LONG
    FOR index = 1 TO UBOUND(Units_Known)
        IF Units_Known(index).symbol = unit$ THEN Units_Find& = index
    NEXT
END FUNCTION

FUNCTION Units_Measure$ (unit$)
    Units_Measure$ = Units_Known(Units_Find&(unit$)).measure
END FUNCTION

FUNCTION Units_Convert# (amount AS DOUBLE, from$, into$)
    DIM AS Units_Unit given, wanted
    given = Units_Known(Units_Find&(from$))
    wanted = Units_Known(Units_Find&(into$))
    IF given.measure = "" OR given.measure <> wanted.measure THEN ERROR 5: EXIT FUNCTION
    Units_Convert# = (amount - given.zero) * given.size / wanted.size + wanted.zero
END FUNCTION
