; The pictures, as text that you can edit. shapes.asm unpacks them.
;
; The low two bits of a character are its colour:
;       x green         y yellow        . blue          # red

; shape width,height
shape   macro
        fdb     0,0,0,0
        fcb     (\1+6)/4,\1,\2
        endm

shapes
wings_up
        shape   16,10
        fcc     "..yy............"
        fcc     "...yyyy.....#.#."
        fcc     "...yyyyy....###."
        fcc     "....yyyyy..##y##"
        fcc     "#....yyyy..#####"
        fcc     "#.....yyy####..."
        fcc     "##..########...."
        fcc     ".##########....."
        fcc     "......#..#......"
        fcc     "......##.##....."

wings_down
        shape   16,10
        fcc     "................"
        fcc     "............#.#."
        fcc     "............###."
        fcc     "...........##y##"
        fcc     "...........#####"
        fcc     "#.....#######..."
        fcc     "##..##yyyy##...."
        fcc     ".####yyyy##....."
        fcc     "....yyyy.#......"
        fcc     "...yyy...##....."

fireball
        shape   9,3
        fcc     "..#.###y."
        fcc     "#.###yyyy"
        fcc     "..#.###y."

bat_up  shape   9,6
        fcc     "x.......x"
        fcc     "xx.x.x.xx"
        fcc     "xxxxxxxxx"
        fcc     ".xx#x#xx."
        fcc     "...xxx..."
        fcc     "....x...."

bat_down
        shape   9,6
        fcc     "........."
        fcc     "...x.x..."
        fcc     ".xxxxxxx."
        fcc     "xxx#x#xxx"
        fcc     "xx.xxx.xx"
        fcc     "x...x...x"

gem_dull
        shape   7,7
        fcc     "...y..."
        fcc     "..yyy.."
        fcc     ".yy#yy."
        fcc     "yy###yy"
        fcc     ".yy#yy."
        fcc     "..yyy.."
        fcc     "...y..."

gem_bright
        shape   7,7
        fcc     "...y..."
        fcc     "..y#y.."
        fcc     ".y#y#y."
        fcc     "y#yyy#y"
        fcc     ".y#y#y."
        fcc     "..y#y.."
        fcc     "...y..."

burst_small
        shape   9,6
        fcc     "........."
        fcc     "....#...."
        fcc     "..#yyy#.."
        fcc     "..yyyyy.."
        fcc     "..#yyy#.."
        fcc     "....#...."

burst_large
        shape   9,7
        fcc     "y...y...y"
        fcc     "..#...#.."
        fcc     "........."
        fcc     "y#.....#y"
        fcc     "........."
        fcc     "..#...#.."
        fcc     "y...y...y"

pine    shape   7,10
        fcc     "...x..."
        fcc     "...x..."
        fcc     "..xxx.."
        fcc     "..xxx.."
        fcc     ".xxxxx."
        fcc     "..xxx.."
        fcc     ".xxxxx."
        fcc     "xxxxxxx"
        fcc     "...#..."
        fcc     "...#..."

hill    shape   26,10
        fcc     "...........yy............."
        fcc     "..........yyyy............"
        fcc     ".........yyyyyy..........."
        fcc     "........xyxyyxyx...y......"
        fcc     ".......xxxxxyxxxx.yyy....."
        fcc     "......xxxxxxxxxxxxxyxx...."
        fcc     ".....xxxxxxxxxxxxxxxxxx..."
        fcc     "...xxxxxxxxxxxxxxxxxxxxx.."
        fcc     "..xxxxxxxxxxxxxxxxxxxxxxx."
        fcc     "xxxxxxxxxxxxxxxxxxxxxxxxxx"

castle  shape   21,10
        fcc     "..#...............#.."
        fcc     ".###.............###."
        fcc     "#####...........#####"
        fcc     ".yyy.............yyy."
        fcc     ".y.y..y.y.y.y.y..y.y."
        fcc     ".yyy..yyyyyyyyy..yyy."
        fcc     ".yyyyyyyyy#yyyyyyyyy."
        fcc     ".y.yyy.yy###yy.yyy.y."
        fcc     ".yyyyyyyy###yyyyyyyy."
        fcc     ".yyyyyyyy###yyyyyyyy."

; A strip to each character of the status line; two to a heart and to a gap.
glyphs  shape   60,5
        fcc     "yyy..y..yyy.yyy.y.y.yyy.yyy.yyy.yyy.yyy.x....##.##.........."
        fcc     "y.y.yy....y...y.y.y.y...y.....y.y.y.y.y.x...#y#####........."
        fcc     "y.y..y..yyy..yy.yyy.yyy.yyy...y.yyy.yyy.x....#####.........."
        fcc     "y.y..y..y.....y...y...y.y.y..y..y.y...y.x.....###..........."
        fcc     "yyy.yyy.yyy.yyy...y.yyy.yyy..y..yyy.yyy.xxx....#............"
shapes_end
