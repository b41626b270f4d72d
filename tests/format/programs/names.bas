'Each name is spelt as where it was declared, or else as where it first appears.
$color:32
type Vector
Dx as single
as long Name,Tag
end type
type Ship
Speed as VECTOR
end type
const MaxShips=3
dim shared Fleet(MAXSHIPS) as ship,Score as long
dim Player as SHIP,Width as long,block as _mem
player.speed.dx=FLEET(1).SPEED.name+score&+WIDTH
print block.size;_true;aliceblue
Total=TOTAL+1
total$=TOTAL$:TOTAL%=total%
Plain.Dotted=plain.DOTTED
x=Fresh+FRESH
x=fresh
redim Items(1):redim _preserve ITEMS(2)
print lbound(items);ITEMS
goto FINISH
finish:
launch AREA(2)
sub Launch(Count)
shared TOTAL
dim SCORE as string
score=str$(count+total+player)
fleet(1).speed.tag=maxships
finish:goto FINISH
end sub
function Area%(side)
AREA=SIDE*2
end function
declare library
function Magnitude& alias abs(byval width as long)
end declare
