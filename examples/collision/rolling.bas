' Rolls a ball past some obstacles, and asks the collision library what it meets.
$CONSOLE:ONLY
'$INCLUDE:'collision.bi'

DIM AS Hit_Circle ball, post
DIM AS Hit_Box crate, outline
DIM AS Hit_Segment track, fence
READ ball.y, ball.radius, post.x, post.y, post.radius
DATA 50, 10, 40, 62, 5
READ crate.left, crate.top, crate.right, crate.bottom
DATA 88, 58, 110, 80

FOR x = 20 TO 100 STEP 20
    ball.x = x
    outline.left = x - ball.radius: outline.right = x + ball.radius
    outline.top = ball.y - ball.radius: outline.bottom = ball.y + ball.radius
    PRINT "At"; STR$(x); ":";
    IF Hit_Circles%(ball, post) THEN PRINT " hits the post";
    IF Hit_Boxes%(outline, crate) THEN PRINT _IIF(Hit_BoxAndCircle%(crate, ball), " hits", " just misses"); " the crate";
    PRINT
NEXT

READ track.x1, track.y1, track.x2, track.y2, fence.x1, fence.y1, fence.x2, fence.y2
DATA 20, 50, 100, 50, 60, 0, 80, 100
IF Hit_Segments%(track, fence) THEN PRINT "Crosses the fence at"; Hit_X; ","; STR$(Hit_Y)

' The corners of a round sprite are transparent, so two can overlap there without touching.
sprite& = _NEWIMAGE(21, 21, 32)
_DEST sprite&
CIRCLE (10, 10), 10
PAINT (10, 10)
_DEST _CONSOLE
FOR shift& = 18 TO 12 STEP -6
    PRINT "Sprites"; shift&; "apart each way "; _IIF(Hit_Images%(sprite&, 0, 0, sprite&, shift&, shift&), "touch", "do not touch")
NEXT
SYSTEM

'$INCLUDE:'collision.bm'
