; wyvern: dialect=lwasm
;
; Ember as its player sees it: the screens, the keys and the joystick.

        org     $7000

test_space_leaves_the_title
        jsr     set_up
        jsr     show_title
        ; assert text contains "BURN THE BATS"
        ; @type " "
        jsr     wait_for_start
        ; assert byte(use_stick) == 0
        rts

test_the_arrows_fly_into_the_corner
        jsr     begin
        ; @hold UP LEFT
        ldb     #40
        jsr     play_frames
        ; assert bytes(wyvern+BOX_X) == 0, HIGHEST
        rts

test_the_fire_button_chooses_the_joystick
        jsr     set_up
        ; @joystick right=63,0,fire
        jsr     wait_for_start
        jsr     read_controls
        ; assert a == RIGHT+UP+FIRE
        ; @joystick right=0,63
        jsr     read_controls
        ; assert a == LEFT+DOWN
        ; @joystick right=25,38
        jsr     read_controls
        ; assert a == 0
        rts

; After changing art.asm, run `wyvern test --update-pictures`.
test_five_seconds_in
        bsr     begin
        ldb     #250
        bsr     play_frames
        ; assert picture == "five-seconds.png"
        rts

test_a_game_left_alone_is_lost
        ; @limit 30000000
        jsr     set_up
        ldd     #$1230
        std     best
        jsr     play_game
        jsr     show_game_over
        ; assert byte(lives) == 0
        ; assert text(12, 11) == "GAME OVER"
        ; assert text(13, 18) == "BEST 1230"
        rts

test_a_short_sound_does_not_cut_off_a_long_one
        ldx     #shriek
        jsr     start_sound
        ldx     #roar
        jsr     start_sound
        ; assert byte(frames_left) == byte(shriek)
        rts

; Drawing takes as long whatever the pixels are, so nothing need be unpacked.
test_the_wyvern_is_drawn_in_1200_cycles
        ldu     #wings_up
        ldd     #41*256+30
        jsr     draw_shape
        ; assert cycles <= 1200
        rts

begin   jsr     set_up
        jsr     new_game
        jmp     show_landscape

; Plays B frames.
play_frames
        pshs    b
frame@  jsr     play_frame
        jsr     flip_pages
        dec     ,s
        bne     frame@
        puls    b,pc

; The game comes last, because its END ends the source.
        include "ember.asm"
