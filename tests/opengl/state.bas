' Asks OpenGL about its state. state.out is what QB64-PE 4.6 prints on Linux with Mesa.
$CONSOLE
DIM SHARED frame, isReady, singles(15) AS SINGLE, longs(15) AS LONG
SCREEN _NEWIMAGE(320, 200, 32)
_DEST _CONSOLE
_DELAY .5
isReady = -1
DO: _LIMIT 60: LOOP UNTIL frame = 2
SYSTEM

SUB _GL
    IF NOT isReady OR frame = 2 THEN EXIT SUB
    IF frame = 0 THEN Matrices: Mistakes: Objects: Materials: ChangeAll ELSE ShowAll
    frame = frame + 1
END SUB

SUB Show (label$, setting, count)
    _glGetFloatv setting, _OFFSET(singles())
    ShowSingles label$, count
END SUB

SUB ShowSingles (label$, count)
    PRINT label$; ":";
    FOR i = 0 TO count - 1: PRINT STR$(CLNG(singles(i) * 100) / 100);: NEXT
    PRINT
END SUB

SUB Fill (a, b, c, d)
    singles(0) = a: singles(1) = b: singles(2) = c: singles(3) = d
END SUB

SUB Matrices
    _glTranslatef 1, 2, 3: _glRotatef 30, 1, 2, 3: _glScaled 2, 1, -1
    Show "model", _GL_MODELVIEW_MATRIX, 16
    Fill 1, 0, 2, 1: _glLightfv _GL_LIGHT3, _GL_POSITION, _OFFSET(singles())
    _glGetLightfv _GL_LIGHT3, _GL_POSITION, _OFFSET(singles()): ShowSingles "light", 4
    Fill 1, 0, 2, 1: _glTexGenfv _GL_T, _GL_EYE_PLANE, _OFFSET(singles())
    _glGetTexGenfv _GL_T, _GL_EYE_PLANE, _OFFSET(singles()): ShowSingles "plane", 4
    _glMatrixMode _GL_PROJECTION
    _glPushMatrix: _glOrtho 1, 5, -2, 8, 3, 7: Show "ortho", _GL_PROJECTION_MATRIX, 16: _glPopMatrix
    _glPushMatrix: _glFrustum 1, 5, -2, 8, 3, 7: Show "frustum", _GL_PROJECTION_MATRIX, 16: _glPopMatrix
    _gluPerspective 60, 2, 1, 9: Show "perspective", _GL_PROJECTION_MATRIX, 16
END SUB

SUB Noted (label$)
    PRINT label$; ": "; HEX$(_glGetError)
END SUB

SUB Mistakes
    Noted "none"
    _glEnable 12345: _glLineWidth -1: Noted "the first of two"
    Noted "cleared"
    _glPopMatrix: Noted "empty stack"
    _glEnd: Noted "end alone"
    _glFrustum -1, 1, -1, 1, 0, 1: Noted "near plane at 0"
    _glMaterialf _GL_FRONT, _GL_SHININESS, 200: Noted "too shiny"
    _glBegin _GL_LINES: _glLineWidth 9: _glEnd: Noted "width inside a primitive"
    Show "width", _GL_LINE_WIDTH, 1
    _glDrawArrays _GL_POINTS, 0, -1: Noted "negative count"
    _glEndList: Noted "no list"
END SUB

SUB Objects
    DIM names(1) AS LONG, bytes(15) AS _UNSIGNED _BYTE
    _glGenTextures 2, _OFFSET(names())
    PRINT "textures:"; names(0) <> names(1); _glIsTexture(names(0));
    _glBindTexture _GL_TEXTURE_2D, names(0): PRINT _glIsTexture(names(0))
    FOR i = 0 TO 15: bytes(i) = 10 * i: NEXT
    _glPixelStorei _GL_UNPACK_ALIGNMENT, 1: _glPixelStorei _GL_UNPACK_SKIP_PIXELS, 1: _glPixelStorei _GL_UNPACK_ROW_LENGTH, 2
    _glTexImage2D _GL_TEXTURE_2D, 0, _GL_RGB8, 1, 2, 0, _GL_BGR_EXT, _GL_UNSIGNED_BYTE, _OFFSET(bytes())
    _glPixelStorei _GL_UNPACK_SKIP_PIXELS, 0: _glPixelStorei _GL_UNPACK_ROW_LENGTH, 0
    _glGetTexImage _GL_TEXTURE_2D, 0, _GL_RGBA, _GL_UNSIGNED_BYTE, _OFFSET(bytes())
    _glGetTexLevelParameteriv _GL_TEXTURE_2D, 0, _GL_TEXTURE_HEIGHT, _OFFSET(longs())
    PRINT "rows and bytes:"; longs(0);: FOR i = 0 TO 7: PRINT bytes(i);: NEXT: PRINT
    _glDeleteTextures 2, _OFFSET(names())
    Show "bound after deleting", _GL_TEXTURE_BINDING_2D, 1
    first = _glGenLists(3)
    _glNewList first, _GL_COMPILE: _glPointSize 7: _glEndList
    Show "size before the list", _GL_POINT_SIZE, 1
    _glCallList first: Show "size after it", _GL_POINT_SIZE, 1
    _glDeleteLists first + 1, 1
    PRINT "lists:"; _glIsList(first); _glIsList(first + 1); _glIsList(first + 2)
    PRINT "has a version:"; VAL(_glGetString(_GL_VERSION)) >= 1.1
END SUB

SUB Materials
    _glColorMaterial _GL_FRONT, _GL_DIFFUSE: _glEnable _GL_COLOR_MATERIAL
    _glColor4ub 51, 102, 153, 255: _glDisable _GL_COLOR_MATERIAL: _glColor3b 127, 0, 0
    _glGetMaterialfv _GL_FRONT, _GL_DIFFUSE, _OFFSET(singles()): ShowSingles "front", 4
    _glGetMaterialfv _GL_BACK, _GL_DIFFUSE, _OFFSET(singles()): ShowSingles "back", 4
    _glPushAttrib _GL_ENABLE_BIT
    _glEnable _GL_FOG: _glFogf _GL_FOG_END, 5
    _glPopAttrib
    Show "colour", _GL_CURRENT_COLOR, 4: Show "fog's end", _GL_FOG_END, 1: PRINT "fog:"; _glIsEnabled(_GL_FOG)
END SUB

SUB ChangeAll
    _glEnable _GL_LIGHTING: _glEnable _GL_LIGHT0: _glEnable _GL_DEPTH_TEST: _glEnable _GL_BLEND: _glEnable _GL_NORMALIZE
    _glEnable _GL_TEXTURE_2D: _glEnable _GL_CULL_FACE: _glEnableClientState _GL_VERTEX_ARRAY
    _glViewport 1, 2, 3, 4: _glBlendFunc _GL_ONE, _GL_ONE: _glShadeModel _GL_FLAT: _glClearColor .25, .5, 2, 0
END SUB

' What lasts until the next frame, and what is reset.
SUB ShowAll
    PRINT "lighting:"; _glIsEnabled(_GL_LIGHTING); _glIsEnabled(_GL_LIGHT0); _glIsEnabled(_GL_NORMALIZE)
    PRINT "others:"; _glIsEnabled(_GL_DEPTH_TEST); _glIsEnabled(_GL_BLEND); _glIsEnabled(_GL_TEXTURE_2D);
    PRINT _glIsEnabled(_GL_CULL_FACE); _glIsEnabled(_GL_VERTEX_ARRAY)
    Show "viewport", _GL_VIEWPORT, 4: Show "blend", _GL_BLEND_DST, 1: Show "shading", _GL_SHADE_MODEL, 1
    Show "clear", _GL_COLOR_CLEAR_VALUE, 2: Show "colour", _GL_CURRENT_COLOR, 4
    Show "mode", _GL_MATRIX_MODE, 1: Show "projection", _GL_PROJECTION_MATRIX, 16
END SUB
