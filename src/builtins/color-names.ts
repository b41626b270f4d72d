// The constants that $COLOR defines: the PC's text colours, or the names that CSS and Crayola give to colours.

const TEXT_COLORS = `
  Black Blue Green Cyan Red Magenta Brown White Gray LightBlue LightGreen LightCyan LightRed LightMagenta Yellow
  BrightWhite Blink
`;

const TRUE_COLORS = `
  AliceBlue=F0F8FF Almond=EFDECD AntiqueBrass=CD9575 AntiqueWhite=FAEBD7 Apricot=FDD9B5 Aqua=00FFFF Aquamarine=7FFFD4
  Asparagus=87A96B AtomicTangerine=FFA474 Azure=F0FFFF BananaMania=FAE7B5 Beaver=9F8170 Beige=F5F5DC Bisque=FFE4C4
  Bittersweet=FD7C6E Black=000000 BlanchedAlmond=FFEBCD BlizzardBlue=ACE5EE Blue=0000FF BlueBell=A2A2D0
  BlueGray=6699CC BlueGreen=0D98BA BlueViolet=8A2BE2 Blush=DE5D83 BrickRed=CB4154 Brown=A52A2A BurlyWood=DEB887
  BurntOrange=FF7F49 BurntSienna=EA7E5D CadetBlue=5F9EA0 Canary=FFFF99 CaribbeanGreen=1CD3A2 CarnationPink=FFAACC
  Cerise=DD4492 Cerulean=1DACD6 ChartReuse=7FFF00 Chestnut=BC5D58 Chocolate=D2691E Copper=DD9475 Coral=FF7F50
  Cornflower=9ACEEB CornflowerBlue=6495ED Cornsilk=FFF8DC CottonCandy=FFBCD9 CrayolaAquamarine=78DBE2
  CrayolaBlue=1F75FE CrayolaBlueViolet=7366BD CrayolaBrown=B4674D CrayolaCadetBlue=B0B7C6 CrayolaForestGreen=6DAE81
  CrayolaGold=E7C697 CrayolaGoldenrod=FCD975 CrayolaGray=95918C CrayolaGreen=1CAC78 CrayolaGreenYellow=F0E891
  CrayolaIndigo=5D76CB CrayolaLavender=FCB4D5 CrayolaMagenta=F664AF CrayolaMaroon=C8385A CrayolaMidnightBlue=1A4876
  CrayolaOrange=FF7538 CrayolaOrangeRed=FF2B2B CrayolaOrchid=E6A8D7 CrayolaPlum=8E4585 CrayolaRed=EE204D
  CrayolaSalmon=FF9BAA CrayolaSeaGreen=9FE2BF CrayolaSilver=CDC5C2 CrayolaSkyBlue=80DAEB CrayolaSpringGreen=ECEABE
  CrayolaTann=FAA76C CrayolaThistle=EBC7DF CrayolaViolet=926EAE CrayolaYellow=FCE883 CrayolaYellowGreen=C5E384
  Crimson=DC143C Cyan=00FFFF Dandelion=FDDB6D DarkBlue=00008B DarkCyan=008B8B DarkGoldenRod=B8860B DarkGray=A9A9A9
  DarkGreen=006400 DarkKhaki=BDB76B DarkMagenta=8B008B DarkOliveGreen=556B2F DarkOrange=FF8C00 DarkOrchid=9932CC
  DarkRed=8B0000 DarkSalmon=E9967A DarkSeaGreen=8FBC8F DarkSlateBlue=483D8B DarkSlateGray=2F4F4F DarkTurquoise=00CED1
  DarkViolet=9400D3 DeepPink=FF1493 DeepSkyBlue=00BFFF Denim=2B6CC4 DesertSand=EFCDB8 DimGray=696969 DodgerBlue=1E90FF
  Eggplant=6E5160 ElectricLime=CEFF1D Fern=71BC78 FireBrick=B22222 Floralwhite=FFFAF0 ForestGreen=228B22
  Fuchsia=C364C5 FuzzyWuzzy=CC6666 Gainsboro=DCDCDC GhostWhite=F8F8FF Gold=FFD700 GoldenRod=DAA520
  GrannySmithApple=A8E4A0 Gray=808080 Green=008000 GreenBlue=1164B4 GreenYellow=ADFF2F HoneyDew=F0FFF0
  HotMagenta=FF1DCE HotPink=FF69B4 Inchworm=B2EC5D IndianRed=CD5C5C Indigo=4B0082 Ivory=FFFFF0 JazzberryJam=CA3767
  JungleGreen=3BB08F Khaki=F0E68C LaserLemon=FEFE22 Lavender=E6E6FA LavenderBlush=FFF0F5 LawnGreen=7CFC00
  LemonChiffon=FFFACD LemonYellow=FFF44F LightBlue=ADD8E6 LightCoral=F08080 LightCyan=E0FFFF
  LightGoldenRodYellow=FAFAD2 LightGray=D3D3D3 LightGreen=90EE90 LightPink=FFB6C1 LightSalmon=FFA07A
  LightSeaGreen=20B2AA LightSkyBlue=87CEFA LightSlateGray=778899 LightSteelBlue=B0C4DE LightYellow=FFFFE0 Lime=00FF00
  LimeGreen=32CD32 Linen=FAF0E6 MacaroniAndCheese=FFBD88 Magenta=FF00FF MagicMint=AAF0D1 Mahogany=CD4A4C Maize=EDD19C
  Manatee=979AAA MangoTango=FF8243 Maroon=800000 Mauvelous=EF98AA MediumAquamarine=66CDAA MediumBlue=0000CD
  MediumOrchid=BA55D3 MediumPurple=9370DB MediumSeaGreen=3CB371 MediumSlateBlue=7B68EE MediumSpringGreen=00FA9A
  MediumTurquoise=48D1CC MediumVioletRed=C71585 Melon=FDBCB4 MidnightBlue=191970 MintCream=F5FFFA MistyRose=FFE4E1
  Moccasin=FFE4B5 MountainMeadow=30BA8F Mulberry=C54B8C NavajoWhite=FFDEAD Navy=000080 NavyBlue=1974D2
  NeonCarrot=FFA343 OldLace=FDF5E6 Olive=808000 OliveDrab=6B8E23 OliveGreen=BAB86C Orange=FFA500 OrangeRed=FF4500
  OrangeYellow=F8D568 Orchid=DA70D6 OuterSpace=414A4C OutrageousOrange=FF6E4A PacificBlue=1CA9C9 PaleGoldenRod=EEE8AA
  PaleGreen=98FB98 PaleTurquoise=AFEEEE PaleVioletRed=DB7093 PapayaWhip=FFEFD5 Peach=FFCFAB PeachPuff=FFDAB9
  Periwinkle=C5D0E6 Peru=CD853F PiggyPink=FDDDE6 PineGreen=158078 Pink=FFC0CB PinkFlamingo=FC74FD PinkSherbet=F78FA7
  Plum=DDA0DD PowderBlue=B0E0E6 Purple=800080 PurpleHeart=7442C8 PurpleMountainsMajesty=9D81BA PurplePizzazz=FE4EDA
  RadicalRed=FF496C RawSienna=D68A59 RawUmber=714B23 RazzleDazzleRose=FF48D0 Razzmatazz=E3256B Red=FF0000
  RedOrange=FF5349 RedViolet=C0448F RobinsEggBlue=1FCECB RosyBrown=BC8F8F RoyalBlue=4169E1 RoyalPurple=7851A9
  SaddleBrown=8B4513 Salmon=FA8072 SandyBrown=F4A460 Scarlet=FC2847 ScreaminGreen=76FF7A SeaGreen=2E8B57
  SeaShell=FFF5EE Sepia=A5694F Shadow=8A795D Shamrock=45CEA2 ShockingPink=FB7EFD Sienna=A0522D Silver=C0C0C0
  SkyBlue=87CEEB SlateBlue=6A5ACD SlateGray=708090 Snow=FFFAFA SpringGreen=00FF7F SteelBlue=4682B4 Sunglow=FFCF48
  SunsetOrange=FD5E53 Tann=D2B48C Teal=008080 TealBlue=18A7B5 Thistle=D8BFD8 TickleMePink=FC89AC Timberwolf=DBD7D2
  Tomato=FF6347 TropicalRainForest=17806D Tumbleweed=DEAA88 Turquoise=40E0D0 TurquoiseBlue=77DDE7
  UnmellowYellow=FFFF66 Violet=EE82EE VioletBlue=324AB2 VioletRed=F75394 VividTangerine=FFA089 VividViolet=8F509D
  Wheat=F5DEB3 White=FFFFFF Whitesmoke=F5F5F5 WildBlueYonder=A2ADD0 WildStrawberry=FF43A4 WildWatermelon=FC6C85
  Wisteria=CDA4DE Yellow=FFFF00 YellowGreen=9ACD32 YellowOrange=FFAE42
`;

const OPAQUE = 0xff000000;

export const textColors = (): [name: string, value: number][] =>
  TEXT_COLORS.trim()
    .split(/\s+/)
    .map((name, index) => [name, index]);

export const trueColors = (): [name: string, value: number][] =>
  [...TRUE_COLORS.matchAll(/(\w+)=(\w+)/g)].map(([, name, hex]) => [name, OPAQUE + parseInt(hex, 16)]);
