; The title, and the end of a game, on the text screen.

BLACK           equ     $80     ; a block; add 16 times a colour, and halves to light
TOP_HALF        equ     %1100
BOTTOM_HALF     equ     %0011
BLUE            equ     2
DARK_SPACE      equ     $20

; say row,column,text
say     macro
        ldx     #SYS_SCREEN+\1*COLUMNS+\2
        ldu     #\3
        lbsr    print
        endm

show_title
        bsr     draw_banner
        say     12,1,aim_text
        say     13,2,keys_text
        lbra    show_text

show_game_over
        bsr     draw_banner
        say     12,11,over_text
        say     13,5,score_text
        ldd     score
        bsr     print_number
        ldu     #best_text
        bsr     print
        ldd     best
        bsr     print_number
        lbra    show_text

draw_banner
        ldx     #SYS_SCREEN
        ldd     #BLACK*257
        ldy     #11*COLUMNS/2
        lbsr    fill_words
        ldd     #DARK_SPACE*257
        ldy     #5*COLUMNS/2
        lbsr    fill_words
        ldx     #SYS_SCREEN+8
        ldu     #wings_up
        bsr     draw_blocks
        ldx     #SYS_SCREEN+6*COLUMNS+3
        ldu     #logo
        bsr     draw_blocks
        say     15,6,start_text
        rts

; Prints the text at U, which ends with a zero, at X, light on dark.
print   lda     ,u+
        beq     done@
        anda    #$3F
        sta     ,x+
        bra     print
done@   rts

; Prints the four digits in D at X.
print_number
        bsr     two@
        tfr     b,a
two@    pshs    a
        lsra
        lsra
        lsra
        lsra
        bsr     one@
        puls    a
        anda    #$0F
one@    adda    #'0
        sta     ,x+
        rts

; Draws the shape at U at X, in blocks of two pixels, one above the other.
draw_blocks
        ldd     SHAPE_WIDTH,u   ; and the height
        leau    SHAPE_TEXT,u
        pshs    d               ; the width, and the rows to go
row@    ldb     ,s
        pshs    b,x             ; the blocks to go, and the first one
block@  lda     #BLACK
        sta     ,x
        lda     ,u
        ldb     #TOP_HALF
        bsr     light_half
        ldb     3,s             ; the width, so the pixel below
        lda     b,u
        ldb     #BOTTOM_HALF
        bsr     light_half
        leau    1,u
        leax    1,x
        dec     ,s
        bne     block@
        puls    b,x
        leax    COLUMNS,x
        ldb     ,s
        leau    b,u
        dec     1,s
        dec     1,s
        bne     row@
        puls    d,pc

; Lights half B of the block at X, and gives it all the colour of character A.
light_half
        anda    #3
        cmpa    #BLUE           ; the sky is left black
        beq     done@
        orb     ,x
        andb    #BLACK+TOP_HALF+BOTTOM_HALF
        stb     ,x
        ldb     #16
        mul
        orb     ,x
        stb     ,x
done@   rts

aim_text        fcn     "BURN THE BATS, CATCH THE GEMS!"
keys_text       fcn     "ARROWS AND SPACE OR JOYSTICK"
start_text      fcn     "SPACE OR FIRE STARTS"
over_text       fcn     "GAME OVER"
score_text      fcn     "SCORE "
best_text       fcn     "   BEST "

logo    shape   26,8
        fcc     "yyyy.y...y.yyy..yyyy.yyy.."
        fcc     "y....yy.yy.y..y.y....y..y."
        fcc     "y....y.y.y.y..y.y....y..y."
        fcc     "yyy..y.y.y.yyy..yyy..yyy.."
        fcc     "#....#...#.#..#.#....#.#.."
        fcc     "#....#...#.#..#.#....#..#."
        fcc     "####.#...#.###..####.#...#"
        fcc     ".........................."
