; The bats, the gems, and the bursts that they leave when they burn.

THING_KIND      equ     0       ; the address of its kind, or 0 for a free slot
THING_X         equ     2       ; in 256ths of a pixel
THING_Y         equ     4
THING_AGE       equ     5       ; in frames
THING_SIZE      equ     6

THINGS          equ     6
THING_WIDTH     equ     8       ; in pixels
THING_HEIGHT    equ     6

; A kind is a routine to move the thing at U, and two shapes to show in turn.
KIND_MOVE       equ     0
KIND_SHAPES     equ     2

bat     fdb     move_bat,bat_up,bat_down
gem     fdb     move_gem,gem_dull,gem_bright
burst   fdb     move_burst,burst_small,burst_large

; Now and then, puts a new thing just off the right of the screen.
spawn   dec     spawn_delay
        bne     done@
        lda     level
        ldb     #-4
        mul
        addb    #52             ; frames, less four for each level
        stb     spawn_delay
        ldu     #things
find@   ldx     THING_KIND,u
        beq     free@
        leau    THING_SIZE,u
        cmpu    #things_end
        blo     find@
done@   rts
free@   ldx     #bat
        bsr     random
        cmpa    #256/4          ; one in four is a gem
        bhs     place@
        ldx     #gem
place@  stx     THING_KIND,u
        ldd     #128*256
        std     THING_X,u
        clr     THING_AGE,u
        bsr     random
        ldb     #LOWEST-HIGHEST+1
        mul
        adda    #HIGHEST
        sta     THING_Y,u
        rts

; Returns a random byte in A, by a 16-bit xorshift (7, 9, 8). Loses B.
random  ldd     seed
        lsra
        tfr     b,a
        rora
        eora    seed
        sta     seed
        rora
        eora    seed+1
        sta     seed+1
        eora    seed
        sta     seed
        rts

move_things
        ldu     #things
next@   ldx     THING_KIND,u
        beq     skip@
        inc     THING_AGE,u
        jsr     [KIND_MOVE,x]
skip@   leau    THING_SIZE,u
        cmpu    #things_end
        blo     next@
        rts

; A bat bobs up and down, and edges towards the wyvern.
move_bat
        lda     THING_AGE,u
        anda    #31
        ldx     #bobbing
        ldb     a,x
        addb    THING_Y,u
        bita    #7
        bne     steer@
        incb
        cmpb    wyvern+BOX_Y
        bls     steer@
        subb    #2
steer@  lbsr    keep_in_sky
        stb     THING_Y,u
        ldy     #flame
        bsr     touches
        bcs     burnt@
        ldy     #wyvern
        bsr     touches
        bcc     drift
        lbsr    hurt_wyvern
        bra     explode
burnt@  lbsr    score_bat
        bra     burn

; A gem is for catching. The flame destroys it.
move_gem
        ldy     #flame
        bsr     touches
        bcs     burn
        ldy     #wyvern
        bsr     touches
        bcc     drift
        lbsr    score_gem
        bra     remove

move_burst
        lda     THING_AGE,u
        cmpa    #16
        bhs     remove
        rts

; Moves the thing at U left, until it is off the screen.
drift   ldd     THING_X,u
        subd    speed
        std     THING_X,u
        adda    #THING_WIDTH    ; its right edge
        cmpa    #PARKED
        bhs     remove
        rts

remove  ldd     #0
        std     THING_KIND,u
        rts

burn    lbsr    park_flame
explode ldx     #burst
        stx     THING_KIND,u
        clr     THING_AGE,u
        ldx     #crackle
        lbra    start_sound

; Sets C if the thing at U overlaps the box at Y. One unsigned comparison tests
; both sides: a distance that is negative looks too large.
touches lda     THING_X,u
        adda    #THING_WIDTH-1
        suba    BOX_X,y
        ldb     BOX_WIDTH,y
        addb    #THING_WIDTH-1
        pshs    b
        cmpa    ,s+
        bcc     done@
        lda     THING_Y,u
        adda    #THING_HEIGHT-1
        suba    BOX_Y,y
        ldb     BOX_HEIGHT,y
        addb    #THING_HEIGHT-1
        pshs    b
        cmpa    ,s+
done@   rts

draw_things
        ldy     #things
next@   ldx     THING_KIND,y
        beq     skip@
        ldu     KIND_SHAPES,x
        lda     THING_AGE,y
        bita    #%1000
        beq     draw@
        ldu     KIND_SHAPES+2,x
draw@   lda     THING_X,y
        ldb     THING_Y,y
        lbsr    draw_shape
skip@   leay    THING_SIZE,y
        cmpy    #things_end
        blo     next@
        rts

; Rows to move in each of 32 frames. They add up to nothing.
bobbing fcb     0,0,1,0,1,0,1,1,0,1,0,1,0,1,0,0
        fcb     0,0,-1,0,-1,0,-1,-1,0,-1,0,-1,0,-1,0,0

seed            fdb     $6809
spawn_delay     fcb     1       ; frames until the next thing
things          zmb     THINGS*THING_SIZE
things_end
