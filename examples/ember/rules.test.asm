; wyvern: dialect=lwasm
;
; Ember's rules, a routine at a time. Each test starts on a fresh machine.

        org     $7000

test_the_score_carries_in_decimal
        ldd     #$0995
        std     score
        lda     #BAT_POINTS
        jsr     add_score
        ; assert word(score) == $1005
        rts

test_the_score_stops_at_9999
        ldd     #$9990
        std     score
        jsr     score_gem
        ; assert word(score) == $9999
        rts

test_the_best_score_outlives_its_game
        jsr     score_gem
        jsr     new_game
        jsr     score_bat
        ; assert word(score) == BAT_POINTS && word(best) == GEM_POINTS
        rts

test_bats_raise_the_level_as_far_as_the_last
        ldy     #BATS_A_LEVEL-1
        bsr     score_bats
        ; assert byte(level) == 1
        jsr     score_bat
        ; assert byte(level) == 2 && word(speed) == FIRST_SPEED+SPEED_STEP
        ldy     #100
        bsr     score_bats
        ; assert byte(level) == LAST_LEVEL
        rts

test_the_flame_burns_a_bat
        ldx     #bat
        bsr     put_ahead
        bsr     breathe_and_wait
        ; assert word(things+THING_KIND) == burst && word(score) == BAT_POINTS
        rts

test_the_flame_wastes_a_gem
        ldx     #gem
        bsr     put_ahead
        bsr     breathe_and_wait
        ; assert word(things+THING_KIND) == burst && word(score) == 0
        rts

test_the_wyvern_catches_a_gem
        ldx     #gem
        bsr     put_ahead
        ldy     #60
        bsr     wait
        ; assert word(things+THING_KIND) == 0 && word(score) == GEM_POINTS
        rts

test_a_bat_takes_a_life_but_the_next_is_shielded
        ldx     #bat
        bsr     put_ahead
        ldy     #60
        bsr     wait
        ; assert byte(lives) == LIVES-1
        jsr     hurt_wyvern
        ; assert byte(lives) == LIVES-1
        rts

; Scores Y bats.
score_bats
        jsr     score_bat
        leay    -1,y
        bne     score_bats
        rts

; Starts a game with one thing, of kind X, in the wyvern's path.
put_ahead
        pshs    x
        jsr     new_game
        puls    x
        stx     things+THING_KIND
        ldd     wyvern+BOX_X
        adda    #40
        sta     things+THING_X
        stb     things+THING_Y
        rts

breathe_and_wait
        jsr     breathe
        ldy     #10
; Lets Y frames go by, with nothing new and no drawing.
wait    pshs    y
        jsr     move_flame
        jsr     move_things
        puls    y
        leay    -1,y
        bne     wait
        rts

; The game comes last, because its END ends the source.
        include "ember.asm"
