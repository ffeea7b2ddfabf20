; The player's wyvern, and its flame.

; A box is something that a thing can run into.
BOX_X           equ     0
BOX_Y           equ     1
BOX_WIDTH       equ     2
BOX_HEIGHT      equ     3

MOUTH_X         equ     13      ; from the wyvern's top left
MOUTH_Y         equ     3

; Where a shape may start. Any lower, and erasing a flame would cut the scenery.
HIGHEST         equ     8
LOWEST          equ     GROUND-2*STRIP_HEIGHT-MOUTH_Y
RIGHTMOST       equ     96
PARKED          equ     192     ; far off the screen

FLAME_SPEED     equ     3       ; pixels a frame
SHIELD_FRAMES   equ     100

; Obeys the controls in A, or falls if there are no lives left.
move_wyvern
        tst     shield
        beq     bare@
        dec     shield
bare@   tst     lives
        bne     alive@
        lda     #DOWN
alive@  ldb     wyvern+BOX_Y
        bita    #UP
        beq     down@
        decb
down@   bita    #DOWN
        beq     climb@
        incb
climb@  bsr     keep_in_sky
        stb     wyvern+BOX_Y
        ldb     wyvern+BOX_X
        bita    #LEFT
        beq     right@
        decb
right@  bita    #RIGHT
        beq     glide@
        incb
glide@  cmpb    #RIGHTMOST
        bhi     fire@           ; -1 is higher too
        stb     wyvern+BOX_X
fire@   bita    #FIRE
        bne     breathe
        rts

; Sends a flame from the wyvern's mouth, unless one is still flying.
breathe tst     flame+BOX_X
        bpl     done@
        ldd     wyvern+BOX_X
        addd    #MOUTH_X*256+MOUTH_Y
        std     flame+BOX_X
        ldx     #roar
        lbra    start_sound
done@   rts

; Returns the nearest row to B that is clear of the score and the scenery.
keep_in_sky
        cmpb    #HIGHEST
        bhs     low@
        ldb     #HIGHEST
low@    cmpb    #LOWEST
        bls     done@
        ldb     #LOWEST
done@   rts

move_flame
        lda     flame+BOX_X
        bmi     park_flame
        adda    #FLAME_SPEED
        sta     flame+BOX_X
        rts

park_flame
        lda     #PARKED
        sta     flame+BOX_X
        rts

; Takes a life, unless the wyvern has only just lost one.
hurt_wyvern
        tst     shield
        bne     done@
        tst     lives
        beq     done@
        dec     lives
        lda     #SHIELD_FRAMES
        sta     shield
        ldx     #shriek
        lbsr    start_sound
        lbra    status_changed
done@   rts

draw_wyvern
        ldu     #fireball
        ldd     flame+BOX_X
        lbsr    draw_shape
        lda     shield
        bita    #%100           ; it blinks while it cannot be hurt
        bne     done@
        ldu     #wings_up
        lda     clock
        bita    #%1000
        beq     draw@
        ldu     #wings_down
draw@   ldd     wyvern+BOX_X
        lbra    draw_shape
done@   rts

wyvern  fcb     0,0,14,8        ; a little smaller than it looks, to be kind
flame   fcb     PARKED,0,9,4
shield  fcb     0               ; frames for which the wyvern cannot be hurt
