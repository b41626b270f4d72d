// Help for the `_GL` keywords. The typed forms of an operation share a sentence, and their forms come from their rows.

import { CALLABLE_FUNCTIONS } from "../../opengl/functions.ts";
import { OPENGL_ROWS } from "../opengl.ts";
import type { Builtin } from "../row.ts";

const SENTENCES = `
glAccum: Works on the accumulation buffer
glAlphaFunc: Sets the test by which a pixel's alpha decides whether it is drawn
glAreTexturesResident: Tells whether textures are in the graphics card's memory
glArrayElement: Gives one vertex from the enabled arrays
glBegin: Starts a run of points, lines or polygons, whose vertices follow
glBindTexture: Chooses the texture that is drawn with and changed
glBitmap: Draws a picture of one bit for each pixel
glBlendFunc: Sets how a new colour is mixed with the one already there
glCallList: Runs a display list
glCallLists: Runs the display lists whose numbers are in an array
glClear: Fills the colour, depth or stencil buffer with its clearing value
glClearAccum: Sets the value that clears the accumulation buffer
glClearColor: Sets the colour that clears the window
glClearDepth: Sets the value that clears the depth buffer
glClearIndex: Sets the palette index that clears the window
glClearStencil: Sets the value that clears the stencil buffer
glClipPlane: Sets a plane behind which nothing is drawn
glColor: Sets the colour of the vertices that follow
glColorMask: Chooses which colour channels drawing may change
glColorMaterial: Chooses which property of the material follows the current colour
glColorPointer: Says where the array of colours is
glCopyPixels: Copies one part of the window to another
glCopyTexImage1D: Makes a one-dimensional texture from a row of the window
glCopyTexImage2D: Makes the bound texture from a part of the window
glCopyTexSubImage1D: Replaces a part of a one-dimensional texture with a row of the window
glCopyTexSubImage2D: Replaces a part of the bound texture with a part of the window
glCullFace: Chooses whether culling hides the fronts or the backs of polygons
glDeleteLists: Frees a run of display lists
glDeleteTextures: Frees the textures whose numbers are in an array
glDepthFunc: Sets the test by which a pixel's depth decides whether it is drawn
glDepthMask: Says whether drawing changes the depth buffer
glDepthRange: Sets the depths that the near and far planes stand for
glDisable: Turns off a feature, such as lighting or blending
glDisableClientState: Stops one of the arrays from being drawn from
glDrawArrays: Draws a run of vertices from the enabled arrays
glDrawBuffer: Chooses the colour buffer that is drawn on
glDrawElements: Draws the vertices of the enabled arrays that a list of indices picks
glDrawPixels: Draws pixels from memory at the raster position
glEdgeFlag: Says whether the edges that follow are drawn in a polygon's outline
glEdgeFlagPointer: Says where the array of edge flags is
glEnable: Turns on a feature, such as lighting or blending
glEnableClientState: Lets one of the arrays be drawn from
glEnd: Ends the run of vertices that _glBegin started
glEndList: Ends the display list that _glNewList started
glEvalCoord: Gives the vertex at one place on a Bezier curve or surface
glEvalMesh1: Draws a Bezier curve along its grid
glEvalMesh2: Draws a Bezier surface over its grid
glEvalPoint1: Gives the vertex at one step of a Bezier curve's grid
glEvalPoint2: Gives the vertex at one step of a Bezier surface's grid
glFeedbackBuffer: Says where feedback mode stores what would have been drawn
glFinish: Asks for all drawing so far to be completed, which a page does by itself
glFlush: Asks for all drawing so far to be started, which a page does by itself
glFog: Sets the kind, colour or reach of fog
glFrontFace: Says whether the corners of a polygon's front run clockwise or anticlockwise
glFrustum: Multiplies the current matrix by a perspective view, given the edges of its near plane
glGenLists: Gives the first of a run of new display lists
glGenTextures: Stores unused numbers for textures in an array
glGet: Stores the value of a setting at an address
glGetBooleanv: Stores the value of a setting at an address, as a 1 or 0 in each byte
glGetClipPlane: Stores the equation of a clip plane at an address
glGetError: Gives the first mistake that OpenGL has noted since the last call, or 0
glGetLight: Stores a setting of a light at an address
glGetMap: Stores a setting of a Bezier curve or surface at an address
glGetMaterial: Stores a property of the material at an address
glGetPixelMap: Stores a table for converting pixels at an address
glGetPointerv: Stores where one of the arrays is
glGetPolygonStipple: Stores the pattern that fills polygons at an address
glGetString: Gives the vendor, renderer, version or extensions of OpenGL
glGetTexEnv: Stores a setting of how textures are applied at an address
glGetTexGen: Stores a setting of how texture coordinates are generated at an address
glGetTexImage: Stores the pixels of the bound texture at an address
glGetTexLevelParameter: Stores the size or format of a level of the bound texture at an address
glGetTexParameter: Stores a setting of the bound texture at an address
glHint: States a preference for speed or quality, which changes nothing in a page
glIndex: Sets the palette index of the vertices that follow
glIndexMask: Chooses which bits of a palette index drawing may change
glIndexPointer: Says where the array of palette indices is
glInitNames: Empties the stack of names for selection mode
glInterleavedArrays: Sets up and enables several arrays that share one block of memory
glIsEnabled: Gives 1 if a feature is on, and otherwise 0
glIsList: Gives 1 if a number is that of a display list, and otherwise 0
glIsTexture: Gives 1 if a number is that of a texture, and otherwise 0
glLight: Sets the colour, place, direction or reach of a light
glLightModel: Sets the ambient light, or how lighting treats the viewer and the backs of polygons
glLineStipple: Sets the pattern of dashes in lines
glLineWidth: Sets the width of lines, in pixels
glListBase: Sets the number that _glCallLists adds to each list's
glLoadIdentity: Resets the current matrix
glLoadMatrix: Replaces the current matrix with 16 numbers, given column by column
glLoadName: Replaces the top of the stack of names for selection mode
glLogicOp: Sets the bitwise operation that joins a new colour to the one already there
glMap1: Defines a Bezier curve
glMap2: Defines a Bezier surface
glMapGrid1: Sets the steps along a Bezier curve
glMapGrid2: Sets the steps over a Bezier surface
glMaterial: Sets how surfaces reflect or give off light
glMatrixMode: Chooses which matrix the statements that follow change
glMultMatrix: Multiplies the current matrix by 16 numbers, given column by column
glNewList: Starts to record a display list
glNormal: Sets the direction that the surface faces at the vertices that follow
glNormalPointer: Says where the array of normals is
glOrtho: Multiplies the current matrix by a view with no perspective
glPassThrough: Puts a marker in the feedback buffer
glPixelMap: Sets a table for converting pixels
glPixelStore: Says how rows of pixels are laid out in memory
glPixelTransfer: Sets how pixels are scaled and shifted as they are copied
glPixelZoom: Sets how much drawn and copied pixels are enlarged
glPointSize: Sets the size of points, in pixels
glPolygonMode: Says whether polygons are filled, or drawn as their edges or corners
glPolygonOffset: Sets how far the depths of polygons are shifted
glPolygonStipple: Sets the pattern that fills polygons
glPopAttrib: Restores the settings that _glPushAttrib saved
glPopClientAttrib: Restores the settings that _glPushClientAttrib saved
glPopMatrix: Restores the matrix that _glPushMatrix saved
glPopName: Takes the top off the stack of names for selection mode
glPrioritizeTextures: Says which textures should stay in the graphics card's memory
glPushAttrib: Saves groups of settings
glPushClientAttrib: Saves the settings of arrays or of the layout of pixels
glPushMatrix: Saves the current matrix
glPushName: Adds to the stack of names for selection mode
glRasterPos: Sets where pixels and bitmaps are drawn
glReadBuffer: Chooses the colour buffer that is read from
glReadPixels: Stores the colours of a part of the window at an address
glRect: Draws a rectangle between two corners
glRenderMode: Switches between drawing, selection and feedback
glRotate: Multiplies the current matrix by a turn about an axis
glScale: Multiplies the current matrix by a change of size
glScissor: Sets the box outside which the scissor test lets nothing be drawn
glSelectBuffer: Says where selection mode stores its hits
glShadeModel: Says whether colours blend across a polygon, or it has just one
glStencilFunc: Sets the test by which the stencil buffer decides whether a pixel is drawn
glStencilMask: Chooses which bits of the stencil buffer drawing may change
glStencilOp: Sets how drawing changes the stencil buffer
glTexCoord: Sets the place in the texture for the vertices that follow
glTexCoordPointer: Says where the array of texture coordinates is
glTexEnv: Sets how a texture's colour is joined to that of the surface
glTexGen: Sets how a texture coordinate is worked out from the vertex
glTexImage1D: Gives a one-dimensional texture its pixels
glTexImage2D: Gives the bound texture its size and pixels
glTexParameter: Sets how the bound texture is filtered or repeated
glTexSubImage1D: Replaces some pixels of a one-dimensional texture
glTexSubImage2D: Replaces some pixels of the bound texture
glTranslate: Multiplies the current matrix by a move
glVertex: Gives the next vertex between _glBegin and _glEnd
glVertexPointer: Says where the array of vertices is
glViewport: Sets the part of the window that the view fills, from its bottom left corner
gluPerspective: Multiplies the current matrix by a perspective view, given its angle from bottom to top
`;

const sentences = new Map(Array.from(SENTENCES.matchAll(/(\w+): (.*)/g), ([, operation, text]) => [operation, text]));

function entryFor({ openGl, result }: Builtin): string {
  const { name, operation, parameters } = openGl!;
  const list = parameters.map((each) => each.name + (each.pointer ? "%&" : "")).join(", ");
  const form = result ? `${list && `(${list})`} -> ${result}` : list && ` ${list}`;
  return `_${name}: ${sentences.get(operation)!}${CALLABLE_FUNCTIONS.has(name) ? "" : " (not built)"}.\n  _${name}${form}`;
}

export const OPENGL_HELP = OPENGL_ROWS.map(entryFor).join("\n");
