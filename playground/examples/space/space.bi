' A library's types and constants go in a .bi file,
' which is included at the top of a program.
CONST EYE_DISTANCE = 3.5

TYPE Vector
    AS SINGLE x, y, z
END TYPE
