; wyvern: dialect=lwasm machine=coco2
;
; Ember on a CoCo, whose keys are wired differently and whose frame is shorter:
; 14,934 cycles to the Dragon's 17,784.

        org     $7000

test_the_keys_are_found
        jsr     set_up
        ; @hold DOWN SPACE
        jsr     read_controls
        ; assert a == DOWN+FIRE
        rts

; The sky is full, the flame is out and the status line is redrawn every frame.
test_the_busiest_frames_end_in_time
        jsr     set_up
        ; @joystick right=32,32,fire
        jsr     wait_for_start
        jsr     new_game
        jsr     show_landscape
        ldu     #things
fill@   ldx     #bat
        stx     THING_KIND,u
        ldd     #100*256
        std     THING_X,u
        lda     #LOWEST
        sta     THING_Y,u
        leau    THING_SIZE,u
        cmpu    #things_end
        blo     fill@
frame@  jsr     status_changed
        jsr     play_frame
        ; assert (byte(PIA0_B_CONTROL) & PIA_C1_FLAG) == 0 ; no frame has ended
        jsr     flip_pages
        lda     clock
        cmpa    #50
        blo     frame@
        rts

; The game comes last, because its END ends the source.
        include "ember.asm"
