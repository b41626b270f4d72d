$console:only
$checking:off
$unstable:http
$versioninfo : companyname = Two  Spaces
$versioninfo:fileversion#=1,0,0,0
'$dynamic
rem  $static
' not $dynamic
$let   level=high
$if level=high and  version>=3 then
print 1
$else if win then
   print   2
   $let skipped=1
   $if mac then
   $end if
$else
$endif
do
'$format:off
  data 1,   2
'$format:on
  data 1,   2
loop
