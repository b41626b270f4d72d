// Help for drawing, colours and images. index.ts gives the format.

export const GRAPHICS_HELP = `
Screen: Sets the screen's mode or image and its pages, or gives the code or colour of a character on it.
  Screen [modeOrImage][, colorSwitch][, activePage][, visiblePage]
  Screen(row, column[, wantsColor]) -> ulong
PCopy: Copies one page of the screen to another.
  PCopy sourcePage, targetPage
PSet: Draws one pixel, by default in the foreground colour.
  PSet [Step](x, y)[, color]
PReset: Draws one pixel, by default in the background colour.
  PReset [Step](x, y)[, color]
Line: Draws a line, or with B a box, or with BF a filled box.
  Line [[Step](x1, y1)]-[Step](x2, y2)[, color][, B|BF][, style]
Circle: Draws a circle, an ellipse or an arc, whose angles are in radians.
  Circle [Step](x, y), radius[, color][, startAngle][, endAngle][, aspect]
Paint: Fills the area round a point, up to a border, with a colour or a pattern.
  Paint [Step](x, y)[, color][, borderColor][, background$]
  Paint [Step](x, y), pattern$[, borderColor][, background$]
Draw: Moves a pen by a string of commands, such as "U10 R10".
  Draw commands$
Point: Gives the colour of a pixel, or one coordinate of the last point drawn.
  Point(x, y) -> double
  Point(coordinate) -> double
View: Keeps drawing inside a box, from whose corner coordinates then count, or frees it again.
  View [(x1, y1)-(x2, y2)][, fillColor][, borderColor]
View Screen: Keeps drawing inside a box, while coordinates still count from the screen's corner.
  View Screen (x1, y1)-(x2, y2)[, fillColor][, borderColor]
Window: Gives the screen coordinates of the program's choosing, with y upwards, or goes back to pixels.
  Window [(x1, y1)-(x2, y2)]
Window Screen: Gives the screen coordinates of the program's choosing, with y downwards.
  Window Screen (x1, y1)-(x2, y2)
PMap: Converts a coordinate from WINDOW's to pixels (0 for x, 1 for y) or back (2 and 3).
  PMap(coordinate, conversion) -> single
_Clip: Lets PUT draw a picture that is partly off the screen.
Palette: Changes the colour that an attribute shows as, or restores them all.
  Palette [attribute, color]
Palette Using: Changes the colours of all attributes, from an array.
  Palette Using array
_PaletteColor: Sets or gives the 32-bit colour of one entry of an image's palette.
  _PaletteColor attribute, color[, image]
  _PaletteColor(attribute[, image]) -> long
_CopyPalette: Copies the palette of one image to another.
  _CopyPalette [source][, target]
_DefaultColor: Gives the foreground colour of an image.
  _DefaultColor[(image)] -> ulong
_BackgroundColor: Gives the background colour of an image.
  _BackgroundColor[(image)] -> ulong
_RGB: Gives the colour that is nearest to red, green and blue levels in an image's own mode.
  _RGB(red, green, blue[, image]) -> ulong
_RGBA: Gives the colour that is nearest to red, green, blue and alpha levels in an image's own mode.
  _RGBA(red, green, blue, alpha[, image]) -> ulong
_RGB32: Makes a 32-bit colour from levels of 0 to 255.
  _RGB32(red, green, blue[, alpha]) -> ulong
  _RGB32(gray[, alpha]) -> ulong
_RGBA32: Makes a 32-bit colour with an opacity, from levels of 0 to 255.
  _RGBA32(red, green, blue, alpha) -> ulong
_HSB32: Makes a 32-bit colour from a hue in degrees, and a saturation and brightness in percent.
  _HSB32(hue, saturation, brightness[, alpha]) -> ulong
_HSBA32: Makes a 32-bit colour as _HSB32 does, with an opacity in percent.
  _HSBA32(hue, saturation, brightness, alpha) -> ulong
_Red: Gives the red level of a colour in an image's own mode.
  _Red(color[, image]) -> long
_Green: Gives the green level of a colour in an image's own mode.
  _Green(color[, image]) -> long
_Blue: Gives the blue level of a colour in an image's own mode.
  _Blue(color[, image]) -> long
_Alpha: Gives the opacity of a colour in an image's own mode.
  _Alpha(color[, image]) -> long
_Red32: Gives the red level of a 32-bit colour, from 0 to 255.
  _Red32(color) -> long
_Green32: Gives the green level of a 32-bit colour, from 0 to 255.
  _Green32(color) -> long
_Blue32: Gives the blue level of a 32-bit colour, from 0 to 255.
  _Blue32(color) -> long
_Alpha32: Gives the opacity of a 32-bit colour, from 0 for clear to 255 for solid.
  _Alpha32(color) -> long
_Hue32: Gives the hue of a 32-bit colour, in degrees.
  _Hue32(color) -> double
_Saturation32: Gives the saturation of a 32-bit colour, in percent.
  _Saturation32(color) -> double
_Brightness32: Gives the brightness of a 32-bit colour, in percent.
  _Brightness32(color) -> double
_NewImage: Makes an empty image and gives its handle; mode 32 has full colour, 256 a palette and 0 text.
  _NewImage(width, height[, mode]) -> long
_LoadImage: Loads a picture and gives its handle, or -1 if it cannot.
  _LoadImage(path$[, mode][, options$]) -> long
_SaveImage: Saves the screen, or another image, to a file.
  _SaveImage path$[, image][, format$]
_CopyImage: Gives the handle of a new copy of an image, which with mode 33 is a hardware image.
  _CopyImage(image[, mode]) -> long
_FreeImage: Frees an image that is no longer needed.
  _FreeImage [image]
_Dest: Sets or gives the image that printing and drawing go to.
  _Dest image
  _Dest -> long
_Source: Sets or gives the image that POINT and GET read from.
  _Source image
  _Source -> long
_Width: Gives the width of an image, in pixels or for text in columns.
  _Width[(image)] -> long
_Height: Gives the height of an image, in pixels or for text in rows.
  _Height[(image)] -> long
_PixelSize: Gives the bytes in a pixel of an image: 4, 1, or 0 for text.
  _PixelSize[(image)] -> long
_PutImage: Draws an image, or a part of it, onto another, stretched to fit a box.
  _PutImage [(x1, y1)[-(x2, y2)]][, source][, target][, (sx1, sy1)[-(sx2, sy2)]][, _Smooth]
_MapTriangle: Draws a triangle of one image onto a triangle of another, flat or in depth.
  _MapTriangle [_Clockwise|_AntiClockwise] [_Seamless] corners[, source] To corners[, target][, smoothing]
_Clockwise: Makes _MAPTRIANGLE draw only if the corners run clockwise on the screen.
_AntiClockwise: Makes _MAPTRIANGLE draw only if the corners run anticlockwise on the screen.
_Seamless: Makes _MAPTRIANGLE leave out edges that a neighbouring triangle would draw again.
_Smooth: Blends neighbouring pixels when a picture is scaled, or tells whether the full screen does.
  _Smooth -> long
_SmoothShrunk: Makes _MAPTRIANGLE blend pixels only where it shrinks the picture.
_SmoothStretched: Makes _MAPTRIANGLE blend pixels only where it enlarges the picture.
_DepthBuffer: Sets whether nearer triangles hide farther ones in a hardware image, or forgets their depths.
  _DepthBuffer On|Off|Lock|_Clear[, image]
_Clear: Makes _DEPTHBUFFER forget the depths drawn so far.
_Blend: Makes drawing mix with an image by its opacity, or tells whether it does.
  _Blend [image]
  _Blend[(image)] -> long
_DontBlend: Makes drawing replace an image's pixels, opacity and all.
  _DontBlend [image]
_ClearColor: Makes one colour of an image transparent, or gives the one that is.
  _ClearColor color|_None[, image]
  _ClearColor[(image)] -> long
_None: Makes _CLEARCOLOR leave no colour transparent.
_SetAlpha: Sets the opacity of an image's pixels, or of those in a range of colours.
  _SetAlpha alpha[, color [To lastColor]][, image]
`;
