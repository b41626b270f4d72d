' Collision tests, as a pair of files. Include this one at the top of a program, and collision.bm at its end.
' Each test returns -1 when the shapes overlap or touch, and otherwise 0.
'
'   Hit_Boxes%(a, b)   Hit_Circles%(a, b)   Hit_BoxAndCircle%(box, disc)
'   Hit_Segments%(a, b)                      also sets Hit_X and Hit_Y to the crossing; parallel segments never cross
'   Hit_Images%(a&, ax, ay, b&, bx, by)      32-bit images at those places, by the pixels that are not transparent
$INCLUDEONCE

TYPE Hit_Box
    AS SINGLE left, top, right, bottom
END TYPE

TYPE Hit_Circle
    AS SINGLE x, y, radius
END TYPE

TYPE Hit_Segment
    AS SINGLE x1, y1, x2, y2
END TYPE

DIM SHARED AS SINGLE Hit_X, Hit_Y
