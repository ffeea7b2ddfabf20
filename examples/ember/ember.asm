; wyvern: dialect=lwasm
;
; Ember: burn the bats and catch the gems. The arrows fly and SPACE breathes
; fire; start with the fire button to use the right joystick instead.
;
; Put a breakpoint in play_frame and step over its calls to see a frame made,
; or play for a while, pause, and profile. The *.test.asm files test it.

        include "dragon-system.inc"     ; only what the CoCo has too is used

        org     $4000

start   lbsr    set_up
        lbsr    show_title
again@  bsr     wait_for_start
        bsr     play_game
        lbsr    show_game_over
        bsr     wait_for_release
        bra     again@

set_up  orcc    #$50            ; the frame interrupt only wakes SYNC
        lda     #C2_LOW+PIA_C1_INTERRUPTS
        sta     PIA0_B_CONTROL  ; C2 low picks the right joystick, and the DAC
        lbsr    find_keys
        lbra    unpack_shapes

; Waits for SPACE or the fire button. That chooses the controls, because a
; joystick that is not plugged in can read as anything.
wait_for_start
        lbsr    wait_for_frame
        lbsr    random          ; so the time taken seeds the game
        lbsr    read_button
        sta     use_stick
        bne     go@
        lbsr    read_keys
        bita    #FIRE
        beq     wait_for_start
go@     rts

wait_for_release
        lbsr    wait_for_frame
        lbsr    read_controls
        bita    #FIRE
        bne     wait_for_release
        rts

play_game
        lbsr    new_game
        lbsr    show_landscape
frame@  bsr     play_frame
        lbsr    flip_pages
        tst     lives
        bne     frame@
        lda     wyvern+BOX_Y    ; it is over when the wyvern has fallen
        cmpa    #LOWEST
        blo     frame@
        tst     shield
        bne     frame@
        rts

; Moves everything, and draws it on the hidden page.
play_frame
        inc     clock
        lbsr    read_controls
        lbsr    move_wyvern
        lbsr    move_flame
        lbsr    spawn
        lbsr    move_things
        lbsr    erase_shapes
        lbsr    draw_wyvern
        lbsr    draw_things
        lbra    draw_status

new_game
        ldx     #things
clear@  clr     ,x+
        cmpx    #things_end
        blo     clear@
        ldd     #12*256+36      ; BOX_X and BOX_Y
        std     wyvern+BOX_X
        lda     #PARKED
        sta     flame+BOX_X
        clr     shield
        lda     #1
        sta     spawn_delay
        lbra    reset_score

clock   fcb     0               ; counts frames

        include "screen.asm"
        include "shapes.asm"
        include "art.asm"
        include "controls.asm"
        include "sound.asm"
        include "wyvern.asm"
        include "things.asm"
        include "score.asm"
        include "title.asm"

        end     start
