; The screen: two pages of 128 by 96 in four colours. One is shown while the
; other is drawn, so nothing flickers.
;
; Shapes are drawn in strips, a byte wide and STRIP_HEIGHT rows high. Each page
; is followed by a list of the strips on it, which are all that need erasing.

PAGE_1          equ     $2000
PAGE_2          equ     $3000
COLUMNS         equ     32              ; bytes in a row, of four pixels each
PAGE_SIZE       equ     96*COLUMNS
STRIP_HEIGHT    equ     10
GROUND          equ     89              ; the first row of grass

SKY             equ     %10101010       ; four blue pixels
GRASS           equ     %00000000       ; four green ones

show_landscape
        ldd     #PAGE_1
        bsr     draw_landscape
        ldd     #PAGE_2
        bsr     draw_landscape
        bsr     flip_pages
        sta     SAM_SET_V2
        lda     #VDG_CG3
        sta     PIA1_B
        rts

show_text
        sta     SAM_CLEAR_V2
        clr     PIA1_B
        lda     #SYS_SCREEN/256
        bra     show_page

; Waits until the beam has left the picture, then shows what has been drawn.
flip_pages
        lbsr    wait_for_frame
        lda     hidden_page
        tfr     a,b
        eorb    #(PAGE_1^PAGE_2)/256
        stb     hidden_page
; Shows the page whose address has A as its top byte. The SAM takes it a bit at
; a time: an even address clears the bit and the odd one after it sets it.
show_page
        ldx     #SAM_CLEAR_F0
bit@    lsra
        tfr     a,b
        andb    #1
        sta     b,x
        leax    2,x
        cmpx    #SAM_SET_F6
        blo     bit@
        rts

; Makes D the hidden page, and paints what never moves.
draw_landscape
        std     hidden_page
        tfr     d,x
        ldd     #SKY*257
        ldy     #GROUND*COLUMNS/2
        bsr     fill_words
        ldd     #GRASS*257
        ldy     #(PAGE_SIZE-GROUND*COLUMNS)/2
        bsr     fill_words
        stx     next_strip
        ldy     #scenery
next@   ldu     ,y++
        lda     ,y+
        ldb     #GROUND-STRIP_HEIGHT
        bsr     draw_shape
        cmpy    #scenery_end
        blo     next@
        ldx     hidden_page
        clr     PAGE_SIZE,x     ; an empty list, so the scenery stays
        rts

; Stores D at X, Y times over.
fill_words
        std     ,x++
        leay    -1,y
        bne     fill_words
        rts

; Two rows of a strip: \1 is the first one's offset from X.
toggle  macro
        pulu    d
        eora    \1,x
        sta     \1,x
        eorb    \1+COLUMNS,x
        stb     \1+COLUMNS,x
        endm

; Draws the shape at U with its top left at pixel A of row B. Keeps Y.
; Pixels 128 to 255 are off the screen, and then they wrap round to its left.
draw_shape
        pshs    a,y
        lda     #COLUMNS
        mul
        addd    hidden_page
        addd    #4*COLUMNS      ; from the middle, most offsets fit in a byte
        std     middle_row
        lda     SHAPE_STRIPS,u
        sta     strips_left
        ldb     ,s
        andb    #3
        lslb
        ldu     b,u             ; the copy that is shifted by that many pixels
        ldy     next_strip
strip@  ldb     ,s
        bmi     skip@
        lsrb
        lsrb
        ldx     middle_row
        abx
        stx     ,y++
        toggle  -4*COLUMNS
        toggle  -2*COLUMNS
        toggle  0
        toggle  2*COLUMNS
        toggle  4*COLUMNS
next@   lda     ,s
        adda    #4
        sta     ,s
        dec     strips_left
        bne     strip@
        clr     ,y              ; the end of the list
        sty     next_strip
        puls    a,y,pc
skip@   leau    STRIP_HEIGHT,u
        bra     next@

; Paints sky over every strip in the hidden page's list, and empties the list.
erase_shapes
        ldu     hidden_page
        leau    PAGE_SIZE,u
        stu     next_strip
        lda     #SKY
next@   ldb     ,u
        beq     done@
        pulu    x
        sta     -4*COLUMNS,x
        sta     -3*COLUMNS,x
        sta     -2*COLUMNS,x
        sta     -COLUMNS,x
        sta     ,x
        sta     COLUMNS,x
        sta     2*COLUMNS,x
        sta     3*COLUMNS,x
        sta     4*COLUMNS,x
        sta     5*COLUMNS,x
        bra     next@
done@   clr     [next_strip]
        rts

; place shape,pixel
place   macro
        fdb     \1
        fcb     \2
        endm

scenery place   pine,1
        place   castle,9
        place   pine,32
        place   hill,42
        place   pine,70
        place   pine,78
        place   hill,88
        place   pine,118
scenery_end

hidden_page     fdb     PAGE_1
next_strip      fdb     PAGE_1+PAGE_SIZE
middle_row      fdb     0
strips_left     fcb     0
