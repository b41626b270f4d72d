' Draws one small scene in each cell of a grid, over stripes in the software layer. scenes.png is what QB64-PE 4.6 shows
' for it on Linux, drawn by Mesa's llvmpipe. The test names each cell after the comment on its CASE.
DECLARE LIBRARY
    SUB gluLookAt (BYVAL a#, BYVAL b#, BYVAL c#, BYVAL d#, BYVAL e#, BYVAL f#, BYVAL g#, BYVAL h#, BYVAL i#)
    SUB gluOrtho2D (BYVAL left#, BYVAL right#, BYVAL bottom#, BYVAL top#)
    FUNCTION gluBuild2DMipmaps& (BYVAL target&, BYVAL inner&, BYVAL w&, BYVAL h&, BYVAL format&, BYVAL kind&, pixels AS _UNSIGNED _BYTE)
    SUB glutSolidSphere (BYVAL radius#, BYVAL slices&, BYVAL stacks&)
    SUB glutSolidCube (BYVAL side#)
    SUB glutWireCube (BYVAL side#)
    SUB glutSolidCone (BYVAL radius#, BYVAL height#, BYVAL slices&, BYVAL stacks&)
    SUB glutSolidTorus (BYVAL tube#, BYVAL ring#, BYVAL sides&, BYVAL rings&)
    SUB glutSolidTetrahedron
    SUB glutSolidOctahedron
    SUB glutSolidDodecahedron
    SUB glutSolidIcosahedron
END DECLARE

CONST SIDE = 64, ACROSS = 8, CELLS = 48
DIM SHARED vector(3) AS SINGLE, checks AS LONG, textures(2) AS LONG, isReady
SCREEN _NEWIMAGE(ACROSS * SIDE, CELLS / ACROSS * SIDE, 32)
CLS , _RGB32(20, 20, 60)
FOR y = 0 TO _HEIGHT STEP 16: LINE (0, y)-STEP(_WIDTH, 7), _RGB32(60, 20, 20), BF: NEXT
checks = _NEWIMAGE(4, 4, 32)
_DEST checks: _DONTBLEND
FOR i = 0 TO 15: PSET (i MOD 4, i \ 4), _RGBA32(80 * (i MOD 4), 80 * (i \ 4), 255 * (i AND 1), 255 - 12 * i): NEXT
_DEST 0
isReady = -1
DO: _LIMIT 30: LOOP UNTIL INKEY$ <> ""
SYSTEM

SUB _GL
    STATIC frames
    IF NOT isReady THEN EXIT SUB
    IF frames = 0 THEN _glGenTextures 3, _OFFSET(textures())
    FOR cell = 0 TO CELLS - 1
        x = (cell MOD ACROSS) * SIDE: y = _HEIGHT - (cell \ ACROSS + 1) * SIDE
        _glPushAttrib _GL_ALL_ATTRIB_BITS
        _glPushClientAttrib _GL_CLIENT_ALL_ATTRIB_BITS
        _glViewport x, y, SIDE, SIDE
        _glMatrixMode _GL_TEXTURE: _glLoadIdentity
        _glMatrixMode _GL_PROJECTION: _glLoadIdentity
        _glMatrixMode _GL_MODELVIEW: _glLoadIdentity
        _glColor3f 1, 1, 1: _glNormal3f 0, 0, 1
        Scene cell, x, y
        _glPopClientAttrib
        _glPopAttrib
    NEXT
    frames = frames + 1
    IF frames = 3 THEN _TITLE "drawn"
    _FPS 5
END SUB

SUB Scene (cell, x, y)
    DIM places(7) AS INTEGER, colours(11) AS _UNSIGNED _BYTE, order(5) AS _UNSIGNED INTEGER, bytes(47) AS _UNSIGNED _BYTE
    DIM mixed(19) AS SINGLE, plane(3) AS DOUBLE, matrix(15) AS SINGLE
    SELECT CASE cell
        CASE 0 ' points
            _glPointSize 5: Ring _GL_POINTS
        CASE 1 ' lines
            Ring _GL_LINES
        CASE 2 ' a wide line loop
            _glLineWidth 4: Ring _GL_LINE_LOOP
        CASE 3 ' a smooth line strip
            _glEnable _GL_BLEND: _glEnable _GL_LINE_SMOOTH: _glLineWidth 3: Ring _GL_LINE_STRIP
        CASE 4 ' triangles
            Ring _GL_TRIANGLES
        CASE 5 ' a triangle fan
            Ring _GL_TRIANGLE_FAN
        CASE 6 ' quads
            Ring _GL_QUADS
        CASE 7 ' a polygon
            Ring _GL_POLYGON
        CASE 8 ' a flat triangle strip, culled
            _glShadeModel _GL_FLAT: _glEnable _GL_CULL_FACE: Zigzag _GL_TRIANGLE_STRIP
        CASE 9 ' a smooth and a flat quad strip
            _glScalef 1, .5, 1: _glTranslatef 0, 1, 0: Zigzag _GL_QUAD_STRIP
            _glShadeModel _GL_FLAT: _glTranslatef 0, -2, 0: Zigzag _GL_QUAD_STRIP
        CASE 10 ' a flat polygon
            _glShadeModel _GL_FLAT: Ring _GL_POLYGON
        CASE 11 ' outlines for the back and fill for the front
            _glPolygonMode _GL_BACK, _GL_LINE: _glLineWidth 2
            _glScalef .5, 1, 1: _glTranslatef -1, 0, 0: Ring _GL_POLYGON
            _glTranslatef 2, 0, 0: _glScalef -1, 1, 1: Ring _GL_POLYGON
        CASE 12 ' typed forms
            _glMatrixMode _GL_PROJECTION: gluOrtho2D 0, 8, 0, 8
            _glColor3ub 255, 128, 0: _glRecti 1, 1, 4, 4
            _glColor3s 0, 32767, 16000: _glRectd 4, 4, 7, 7
            _glBegin _GL_TRIANGLES
            _glColor4fv Four(1, 0, 1, 1): _glVertex2s 4, 1: _glVertex4d 14, 2, 0, 2: _glVertex2fv Four(7, 4, 0, 0)
            _glEnd
        CASE 13 ' the default blending over the software layer
            _glEnable _GL_BLEND: _glColor4f 0, 1, 0, .5: _glRectf -.75, -.75, .75, .75
        CASE 14 ' blending that adds and multiplies
            _glEnable _GL_BLEND
            _glBlendFunc _GL_ONE, _GL_ONE: _glColor3f .5, .5, 0: _glRectf -1, -.75, .25, .75
            _glBlendFunc _GL_DST_COLOR, _GL_ZERO: _glColor3f .25, 1, 1: _glRectf -.25, -1, 1, .25
        CASE 15 ' scissor, clear and colour mask
            _glEnable _GL_SCISSOR_TEST: _glScissor x + 8, y + 8, 32, 40
            _glClearColor 0, .5, 1, 0: _glClear _GL_COLOR_BUFFER_BIT
            _glColorMask 1, 0, 0, 0: Ring _GL_POLYGON
        CASE 16 ' a texture from an image
            Texture _GL_NEAREST: Square 1
        CASE 17 ' a smooth, repeating texture, tinted and blended
            Texture _GL_LINEAR: _glEnable _GL_BLEND: _glColor3f 1, .5, 1: Square 2
        CASE 18 ' alpha test
            Texture _GL_NEAREST: _glEnable _GL_ALPHA_TEST: _glAlphaFunc _GL_GREATER, .6: Square 1
        CASE 19 ' a decal, and the texture matrix
            Texture _GL_NEAREST: _glTexEnvi _GL_TEXTURE_ENV, _GL_TEXTURE_ENV_MODE, _GL_DECAL
            _glMatrixMode _GL_TEXTURE: _glScalef -.5, 1, 1: _glColor3f 1, 0, 0: Square 1
        CASE 20 ' a texture that lacks its mipmaps
            Texture _GL_LINEAR_MIPMAP_LINEAR: _glColor3f 1, 1, 0: Square 1
        CASE 21 ' padded rows of RGB, changed between two drawings
            FOR i = 0 TO 47: bytes(i) = i * 37: NEXT
            Texture _GL_NEAREST: _glTexImage2D _GL_TEXTURE_2D, 0, 3, 3, 4, 0, _GL_RGB, _GL_UNSIGNED_BYTE, _OFFSET(bytes())
            _glScalef .5, 1, 1: _glTranslatef -1, 0, 0: Square 1
            _glTexSubImage2D _GL_TEXTURE_2D, 0, 1, 1, 2, 2, _GL_LUMINANCE, _GL_FLOAT, Four(0, .3, .6, 1)
            _glTranslatef 2, 0, 0: Square 1
        CASE 22 ' mipmaps
            FOR i = 0 TO 47: bytes(i) = 255 * ((i \ 3 + i \ 12) AND 1): NEXT
            _glEnable _GL_TEXTURE_2D: _glBindTexture _GL_TEXTURE_2D, textures(1)
            i = gluBuild2DMipmaps(_GL_TEXTURE_2D, 3, 4, 4, _GL_RGB, _GL_UNSIGNED_BYTE, bytes(0))
            Square 100
        CASE 23 ' a texture copied from the window
            Texture _GL_NEAREST: _glCopyTexImage2D _GL_TEXTURE_2D, 0, _GL_RGB, 0, _HEIGHT - 2 * SIDE, 16, 16, 0
            _glCopyTexSubImage2D _GL_TEXTURE_2D, 0, 4, 4, 7 * SIDE + 28, _HEIGHT - 36, 8, 8
            Square 1
        CASE 24 ' depth in a perspective view
            Look: _glColor3f 1, 0, 0: glutSolidCube 1.5: _glColor3f 0, 1, 0: _glRectf -1.3, -1.3, 1.3, 1.3
        CASE 25 ' a lit cube
            Look: Light: glutSolidCube 1.6
        CASE 26 ' a shiny sphere under two lights
            Look: Light: _glEnable _GL_LIGHT1
            _glLightfv _GL_LIGHT1, _GL_DIFFUSE, Four(0, 0, 1, 1): _glLightfv _GL_LIGHT1, _GL_POSITION, Four(-3, 0, 1, 1)
            _glMaterialfv _GL_FRONT, _GL_DIFFUSE, Four(.8, .2, .6, 1)
            _glMaterialfv _GL_FRONT, _GL_SPECULAR, Four(1, 1, 1, 1): _glMaterialf _GL_FRONT, _GL_SHININESS, 12
            glutSolidSphere 1.4, 32, 32
        CASE 27 ' a spotlight that fades, and a local viewer
            Look: Light: _glLightModeli _GL_LIGHT_MODEL_LOCAL_VIEWER, 1
            _glLightfv _GL_LIGHT0, _GL_POSITION, Four(0, 0, 4, 1): _glLightfv _GL_LIGHT0, _GL_SPOT_DIRECTION, Four(0, 0, -1, 0)
            _glLightf _GL_LIGHT0, _GL_SPOT_CUTOFF, 60: _glLightf _GL_LIGHT0, _GL_SPOT_EXPONENT, 20
            _glLightf _GL_LIGHT0, _GL_LINEAR_ATTENUATION, .2
            _glMaterialfv _GL_FRONT, _GL_SPECULAR, Four(0, 1, 0, 1): _glMateriali _GL_FRONT, _GL_SHININESS, 4
            glutSolidSphere 1.4, 32, 32
        CASE 28 ' colours as the material
            Light: _glEnable _GL_COLOR_MATERIAL: _glNormal3f 0, .6, .8: Ring _GL_POLYGON
        CASE 29 ' scaled normals, with and without NORMALIZE
            Light: _glScalef .5, 1, 3: _glTranslatef -1, 0, 0: Square 1
            _glEnable _GL_NORMALIZE: _glTranslatef 2, 0, 0: Square 1
        CASE 30 ' two-sided lighting, inside a clipped sphere
            Look: Light: _glLightModeli _GL_LIGHT_MODEL_TWO_SIDE, 1: _glMaterialfv _GL_BACK, _GL_EMISSION, Four(.5, 0, 0, 1)
            plane(2) = -1: plane(3) = .4: _glClipPlane _GL_CLIP_PLANE2, _OFFSET(plane()): _glEnable _GL_CLIP_PLANE2
            glutSolidSphere 1.4, 32, 32
        CASE 31 ' a sphere map
            Look: Texture _GL_LINEAR: _glEnable _GL_TEXTURE_GEN_S: _glEnable _GL_TEXTURE_GEN_T
            _glTexGeni _GL_S, _GL_TEXTURE_GEN_MODE, _GL_SPHERE_MAP: _glTexGeni _GL_T, _GL_TEXTURE_GEN_MODE, _GL_SPHERE_MAP
            glutSolidSphere 1.4, 32, 32
        CASE 32 ' linear fog in a frustum
            _glFogi _GL_FOG_MODE, _GL_LINEAR: _glFogf _GL_FOG_START, 1: _glFogf _GL_FOG_END, 4: Floor
        CASE 33 ' exponential fog
            _glFogi _GL_FOG_MODE, _GL_EXP2: _glFogf _GL_FOG_DENSITY, .4: Floor
        CASE 34, 35, 36 ' client arrays
            FOR i = 0 TO 3
                places(2 * i) = 6 * (i = 0 OR i = 3) + 3: places(2 * i + 1) = 6 * (i < 2) + 3
                colours(3 * i + i MOD 3) = 255
            NEXT
            _glScalef .25, .25, 1
            _glEnableClientState _GL_VERTEX_ARRAY: _glVertexPointer 2, _GL_SHORT, 0, _OFFSET(places())
            _glEnableClientState _GL_COLOR_ARRAY: _glColorPointer 3, _GL_UNSIGNED_BYTE, 3, _OFFSET(colours(0))
            order(0) = 3: order(1) = 1: order(2) = 2
            IF cell = 34 THEN _glDrawArrays _GL_TRIANGLE_FAN, 0, 4
            IF cell = 35 THEN _glDrawElements _GL_TRIANGLES, 3, _GL_UNSIGNED_SHORT, _OFFSET(order())
            IF cell = 36 THEN
                ' A list keeps the values that the arrays had when it was made.
                _glNewList 7, _GL_COMPILE: _glDrawArrays _GL_TRIANGLES, 1, 3: _glEndList
                places(2) = 0: _glCallList 7
            END IF
        CASE 37 ' interleaved arrays
            FOR i = 0 TO 3
                mixed(5 * i) = i AND 1: mixed(5 * i + 1) = i \ 2: mixed(5 * i + 2) = (i AND 1) - .5: mixed(5 * i + 3) = i \ 2 - .5
            NEXT
            Texture _GL_NEAREST: _glInterleavedArrays _GL_T2F_V3F, 0, _OFFSET(mixed())
            _glBegin _GL_TRIANGLE_STRIP: FOR i = 0 TO 3: _glArrayElement i: NEXT: _glEnd
        CASE 38 ' nested display lists
            first = _glGenLists(2)
            _glNewList first, _GL_COMPILE: Ring _GL_POLYGON: _glTranslatef 2, 0, 0: _glEndList
            _glScalef .25, .5, 1: _glTranslatef -3, 0, 0
            _glNewList first + 1, _GL_COMPILE_AND_EXECUTE: _glCallList first: _glRotatef 20, 0, 0, 1: _glEndList
            bytes(0) = 1: _glListBase first: _glCallLists 2, _GL_UNSIGNED_BYTE, _OFFSET(bytes())
            _glDeleteLists first, 2: _glCallList first
        CASE 39 ' a matrix from memory, and the stack
            matrix(0) = .5: matrix(4) = .25: matrix(5) = .5: matrix(10) = 1: matrix(12) = -.25: matrix(15) = 1
            _glLoadMatrixf _OFFSET(matrix()): _glPushMatrix: _glMultMatrixf _OFFSET(matrix()): Ring _GL_POLYGON: _glPopMatrix
            _glTranslated 1, 1, 0: Zigzag _GL_TRIANGLES
        CASE 40 ' a wide line that starts behind the eye
            _glMatrixMode _GL_PROJECTION: _glFrustum -1, 1, -1, 1, 1, 9: _glLineWidth 5
            _glBegin _GL_LINES: _glVertex3f -2, -1, 1: _glVertex3f 4, 1, -5: _glEnd
        CASE 41 ' a cone
            Look: Light: _glRotatef -70, 1, 0, 0: _glTranslatef 0, 0, -1: glutSolidCone 1.2, 2.2, 24, 6
        CASE 42 ' a torus
            Look: Light: glutSolidTorus .4, 1, 24, 32
        CASE 43 ' a tetrahedron and an octahedron
            Look: Light: _glTranslatef -.8, 0, 0: glutSolidTetrahedron: _glTranslatef 1.5, 0, 0: glutSolidOctahedron
        CASE 44 ' a dodecahedron
            Look: Light: _glEnable _GL_CULL_FACE: glutSolidDodecahedron
        CASE 45 ' an icosahedron
            Look: Light: _glEnable _GL_CULL_FACE: glutSolidIcosahedron
        CASE 46 ' a wire cube over a solid one that is offset
            Look: _glEnable _GL_POLYGON_OFFSET_FILL: _glPolygonOffset 3, 3: _glColor3f 0, 0, 1: glutSolidCube 1.6
            _glLineWidth 2: _glColor3f 1, 1, 0: glutWireCube 1.6
        CASE 47 ' round points
            _glEnable _GL_BLEND: _glEnable _GL_POINT_SMOOTH: _glPointSize 12: Ring _GL_POINTS
    END SELECT
END SUB

FUNCTION Four%& (a, b, c, d)
    vector(0) = a: vector(1) = b: vector(2) = c: vector(3) = d
    Four = _OFFSET(vector())
END FUNCTION

SUB Tint (n)
    _glColor3f n AND 1, (n AND 2) / 2, .25 + (n AND 4) * 3 / 16
END SUB

SUB Ring (primitive)
    _glBegin primitive
    FOR i = 0 TO 7: Tint i + 1: _glVertex2f .8 * COS(i * _PI / 4 + .2), .8 * SIN(i * _PI / 4 + .2): NEXT
    _glEnd
END SUB

SUB Zigzag (primitive)
    _glBegin primitive
    FOR i = 0 TO 7: Tint i: _glVertex2f i / 4 - .875, .7 - 1.4 * (i AND 1): NEXT
    _glEnd
END SUB

SUB Square (repeats)
    _glBegin _GL_QUADS
    FOR i = 0 TO 3
        s = -(i = 1 OR i = 2): t = i \ 2
        _glTexCoord2f s * repeats, t * repeats: _glVertex2f 1.5 * s - .75, 1.5 * t - .75
    NEXT
    _glEnd
END SUB

SUB Texture (filter)
    DIM pixels AS _MEM: pixels = _MEMIMAGE(checks)
    _glEnable _GL_TEXTURE_2D: _glBindTexture _GL_TEXTURE_2D, textures(0)
    _glTexImage2D _GL_TEXTURE_2D, 0, _GL_RGBA, 4, 4, 0, _GL_BGRA_EXT, _GL_UNSIGNED_BYTE, pixels.OFFSET
    _glTexParameteri _GL_TEXTURE_2D, _GL_TEXTURE_MIN_FILTER, filter
    _glTexParameteri _GL_TEXTURE_2D, _GL_TEXTURE_MAG_FILTER, filter
    _MEMFREE pixels
END SUB

SUB Look
    _glEnable _GL_DEPTH_TEST
    _glMatrixMode _GL_PROJECTION: _gluPerspective 40, 1, 1, 20
    _glMatrixMode _GL_MODELVIEW: gluLookAt 2, 1.5, 4.5, 0, 0, 0, 0, 1, 0
END SUB

SUB Light
    _glEnable _GL_LIGHTING: _glEnable _GL_LIGHT0: _glLightfv _GL_LIGHT0, _GL_POSITION, Four(1, 2, 3, 0)
END SUB

SUB Floor
    _glEnable _GL_FOG: _glFogfv _GL_FOG_COLOR, Four(0, .5, 1, 1)
    _glMatrixMode _GL_PROJECTION: _glFrustum -1, 1, -1.5, .5, 1, 9: _glMatrixMode _GL_MODELVIEW
    _glTranslatef 0, -1.5, 0: _glRotatef -90, 1, 0, 0: _glColor3f 1, 0, 0: _glRectf -1, .5, 1, 8
END SUB
