$CONSOLE:ONLY
$UNSTABLE:TYPEFIELDS
TYPE Inner
    mark AS STRING * 1
    codes(1) _DYNAMIC AS STRING * 2
END TYPE
TYPE Outer
    first AS STRING * 1
    inners(1) _DYNAMIC AS Inner
    last AS STRING * 1
END TYPE
REDIM AS Outer given(0), taken(0)
given(0).first = "<": given(0).last = ">"
given(0).inners(0).mark = "a": given(0).inners(1).mark = "b"
given(0).inners(0).codes(0) = "00": given(0).inners(0).codes(1) = "01"
given(0).inners(1).codes(0) = "10": given(0).inners(1).codes(1) = "11"
OPEN "dynamic.bin" FOR BINARY AS 1
PUT #1, , given()
PUT #1, , given(0).inners(1)
GET #1, 1, taken()
CLOSE
PRINT taken(0).first; taken(0).inners(1).mark; taken(0).inners(1).codes(1); taken(0).last
PRINT LEN(_READFILE$("dynamic.bin")); _READFILE$("dynamic.bin")
KILL "dynamic.bin"
SYSTEM
