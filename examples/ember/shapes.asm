; Turns the text in art.asm into strips of pixels, once, at the start.

SHAPE_COPIES    equ     0       ; four addresses: shifted by 0 to 3 pixels
SHAPE_STRIPS    equ     8       ; in each copy
SHAPE_WIDTH     equ     9
SHAPE_HEIGHT    equ     10      ; at most STRIP_HEIGHT
SHAPE_TEXT      equ     11

UNPACKED        equ     $6000   ; free memory, for the copies

; Makes four copies of every shape, so that drawing never has to shift.
unpack_shapes
        ldx     #UNPACKED
        ldu     #shapes
shape@  clrb
copy@   stb     shift
        lslb
        stx     b,u
        bsr     unpack_copy
        ldb     shift
        incb
        cmpb    #4
        blo     copy@
        ldd     SHAPE_WIDTH,u   ; and the height
        mul
        leau    d,u
        leau    SHAPE_TEXT,u
        cmpu    #shapes_end
        blo     shape@
        rts

; Unpacks the shape at U to X, strip by strip, and leaves X after it.
unpack_copy
        lda     SHAPE_STRIPS,u
        ldb     shift
        negb
        pshs    d               ; strips to go, and this one's first pixel
strip@  leay    SHAPE_TEXT,u
        clr     text_row
row@    clr     ,x
        lda     text_row
        cmpa    SHAPE_HEIGHT,u
        bhs     next@
        ldb     1,s
        bsr     unpack_byte
        ldb     SHAPE_WIDTH,u
        leay    b,y
next@   leax    1,x
        inc     text_row
        lda     text_row
        cmpa    #STRIP_HEIGHT
        blo     row@
        puls    d
        addb    #4
        deca
        pshs    d
        bne     strip@
        puls    d,pc

; Packs four characters from B,Y into the byte at X. They are kept as their
; difference from the sky, so one EOR draws them and leaves the rest alone.
unpack_byte
        lda     #1              ; comes out at the top after four pixels
        sta     ,x
pixel@  clra
        cmpb    SHAPE_WIDTH,u
        bhs     pack@           ; beyond either edge
        lda     b,y
        eora    #SKY
        anda    #3
pack@   incb
        lsl     ,x
        lsl     ,x
        ora     ,x
        sta     ,x
        bcc     pixel@
        rts

shift           fcb     0
text_row        fcb     0
