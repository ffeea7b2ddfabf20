; Sprite: fly a wyvern about a four-colour screen with the arrow keys.
;
; Step through set_mode with the Chips view open to see the SAM and the VDG
; change. Then continue, click the screen and hold the arrows.

KEY_ROWS        equ     $FF00
KEY_COLUMNS     equ     $FF02
VDG_MODE        equ     $FF22
SAM_SET_V2      equ     $FFC5
SAM_SET_F0      equ     $FFC7

ARROW_ROW       equ     %00100000       ; on a CoCo, %00001000
UP              equ     %11110111       ; the column of each arrow
DOWN            equ     %11101111
LEFT            equ     %11011111
RIGHT           equ     %10111111

SCREEN  equ     $0600           ; 128 by 96, four pixels to a byte
WIDTH   equ     32              ; in bytes
HEIGHT  equ     96
GROUND  equ     84              ; the first row of grass
SKY     equ     %10101010       ; four blue pixels
GRASS   equ     %00000000       ; four green ones

SPRITE_WIDTH    equ     4       ; in bytes
SPRITE_HEIGHT   equ     10

        org     $4000

start   bsr     set_mode
        bsr     landscape
frame   bsr     draw
        sync                    ; wait for the end of the picture, twice
        sync
        bsr     erase
        bsr     steer
        inc     beat
        bra     frame

; PMODE 1. The SAM and the VDG must each be told.
set_mode
        sta     SAM_SET_V2      ; mode 4; the value stored does not matter
        sta     SAM_SET_F0      ; the screen moves from $0400 to $0600
        lda     #$C0
        sta     VDG_MODE
        rts

landscape
        ldx     #SCREEN
        lda     #SKY
sky     sta     ,x+
        cmpx    #SCREEN+GROUND*WIDTH
        blo     sky
        lda     #GRASS
grass   sta     ,x+
        cmpx    #SCREEN+HEIGHT*WIDTH
        blo     grass
        rts

draw    ldu     #wings_up
        lda     beat
        bita    #%100           ; flap every fourth pass
        beq     copy
        ldu     #wings_down
        bra     copy

erase   ldu     #blank
; Copies the shape at U to the sprite's place.
copy    lda     row
        ldb     #WIDTH
        mul
        addd    #SCREEN
        tfr     d,x
        ldb     column
        abx
        ldy     #SPRITE_HEIGHT
line    ldd     ,u++
        std     ,x
        ldd     ,u++
        std     2,x
        leax    WIDTH,x
        leay    -1,y
        bne     line
        rts

steer   lda     #UP
        ldb     #-2
        bsr     climb
        lda     #DOWN
        ldb     #2
        bsr     climb
        lda     #LEFT
        ldb     #-1
        bsr     glide
        lda     #RIGHT
        ldb     #1
; Moves B bytes sideways if the arrow in column A is down and there is room.
glide   bsr     test_key
        bne     stay
        addb    column
        cmpb    #WIDTH-SPRITE_WIDTH
        bhi     stay
        stb     column
stay    rts

; Moves B rows down in the same way.
climb   bsr     test_key
        bne     stay
        addb    row
        cmpb    #GROUND-SPRITE_HEIGHT
        bhi     stay
        stb     row
        rts

; Sets Z if the arrow in column A is down.
test_key
        sta     KEY_COLUMNS
        lda     KEY_ROWS
        bita    #ARROW_ROW
        rts

column  fcb     14
row     fcb     36
beat    fcb     0

; Two bits to a pixel: 01 yellow, 10 blue, 11 red.
wings_up
        fcb     $A5,$AA,$AA,$AA ; ..yy............
        fcb     $A9,$56,$AA,$EE ; ...yyyy.....r.r.
        fcb     $A9,$55,$AA,$FE ; ...yyyyy....rrr.
        fcb     $AA,$55,$6B,$DF ; ....yyyyy..rryrr
        fcb     $EA,$95,$6B,$FF ; r....yyyy..rrrrr
        fcb     $EA,$A5,$7F,$EA ; r.....yyyrrrr...
        fcb     $FA,$FF,$FF,$AA ; rr..rrrrrrrr....
        fcb     $BF,$FF,$FE,$AA ; .rrrrrrrrrr.....
        fcb     $AA,$AE,$BA,$AA ; ......r..r......
        fcb     $AA,$AF,$BE,$AA ; ......rr.rr.....
wings_down
        fcb     $AA,$AA,$AA,$AA ; ................
        fcb     $AA,$AA,$AA,$EE ; ............r.r.
        fcb     $AA,$AA,$AA,$FE ; ............rrr.
        fcb     $AA,$AA,$AB,$DF ; ...........rryrr
        fcb     $AA,$AA,$AB,$FF ; ...........rrrrr
        fcb     $EA,$AF,$FF,$EA ; r.....rrrrrrr...
        fcb     $FA,$F5,$5F,$AA ; rr..rryyyyrr....
        fcb     $BF,$D5,$7E,$AA ; .rrrryyyyrr.....
        fcb     $AA,$55,$BA,$AA ; ....yyyy.r......
        fcb     $A9,$5A,$BE,$AA ; ...yyy...rr.....
blank   fill    SKY,SPRITE_WIDTH*SPRITE_HEIGHT

        end     start
