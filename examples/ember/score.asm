; The score, the lives and the level, and the line that shows them.

BAT_POINTS      equ     $10     ; scores are decimal, a digit to four bits
GEM_POINTS      equ     $25
LIVES           equ     3
BATS_A_LEVEL    equ     8
LAST_LEVEL      equ     9
FIRST_SPEED     equ     128     ; in 256ths of a pixel a frame
SPEED_STEP      equ     32

GLYPH_L         equ     10      ; strips of glyphs, after the digits
GLYPH_HEART     equ     11
GLYPH_GAP       equ     13
GLYPH_HEIGHT    equ     5

reset_score
        ldd     #0
        std     score
        ldd     #FIRST_SPEED
        std     speed
        lda     #LIVES
        sta     lives
        lda     #BATS_A_LEVEL
        sta     bats_to_go
        lda     #1
        sta     level
        bra     status_changed

score_gem
        ldx     #chime
        lbsr    start_sound
        lda     #GEM_POINTS
        bra     add_score

score_bat
        dec     bats_to_go
        bne     points@
        bsr     next_level
points@ lda     #BAT_POINTS
; Adds A to the score, which stops at 9999.
add_score
        adda    score+1
        daa
        tfr     a,b
        lda     score
        adca    #0
        daa
        bcc     store@
        ldd     #$9999
store@  std     score
        cmpd    best
        bls     status_changed
        std     best
status_changed
        lda     #2
        sta     stale_pages
        rts

next_level
        lda     #BATS_A_LEVEL
        sta     bats_to_go
        lda     level
        cmpa    #LAST_LEVEL
        beq     done@
        inc     level
        ldd     speed
        addd    #SPEED_STEP
        std     speed
        ldx     #fanfare
        lbra    start_sound
done@   rts

; Draws the status line, if the hidden page's is out of date.
draw_status
        tst     stale_pages
        beq     done@
        dec     stale_pages
        ldx     hidden_page
        leax    COLUMNS+1,x
        lda     score
        bsr     draw_digits
        lda     score+1
        bsr     draw_digits
        leax    10,x
        lda     #GLYPH_L
        bsr     draw_glyph
        lda     level
        bsr     draw_glyph
        leax    8,x
        ldb     #LIVES
heart@  lda     #GLYPH_HEART
        cmpb    lives
        bls     draw@
        lda     #GLYPH_GAP
draw@   bsr     draw_glyph
        inca
        bsr     draw_glyph
        decb
        bne     heart@
done@   rts

; Draws the two digits in A.
draw_digits
        tfr     a,b
        lsra
        lsra
        lsra
        lsra
        bsr     draw_glyph
        tfr     b,a
        anda    #$0F
; Draws glyph A at X, and moves X on. Keeps D.
draw_glyph
        pshs    d,x
        ldb     #STRIP_HEIGHT
        mul
        addd    glyphs+SHAPE_COPIES
        tfr     d,u
        ldb     #GLYPH_HEIGHT
row@    lda     ,u+
        eora    #SKY
        sta     ,x
        leax    COLUMNS,x
        decb
        bne     row@
        puls    d,x
        leax    1,x
        rts

score           fdb     0
best            fdb     0
speed           fdb     FIRST_SPEED
lives           fcb     LIVES
level           fcb     1
bats_to_go      fcb     BATS_A_LEVEL
stale_pages     fcb     0       ; how many still show the old status
