; The firmware's keyboard and joystick routines.

        org     $4000
        include "entries.inc"

test_no_key
        lda     #1
        jsr     [POLCAT]
        ; assert a == 0 && cc & 4
        rts

test_typed_keys_come_in_order
        ; @type "A!\n"
        jsr     WAITKEY         ; assert a == 'A
        jsr     WAITKEY         ; assert a == '!
        jsr     WAITKEY         ; assert a == 13
        rts

test_held_key_is_given_once
        ; @hold Q
        jsr     [POLCAT]        ; assert a == 'Q
        jsr     [POLCAT]        ; assert a == 0
        rts

test_key_comes_again_after_release
        ; @hold LEFT
        jsr     WAITKEY         ; assert a == 8
        ; @release
        ; @hold LEFT
        jsr     WAITKEY         ; assert a == 8
        rts

test_joysticks
        ; @joystick right=0,63
        ; @joystick left=21,42
        jsr     [JOYIN]
        ; assert bytes(AXES) == 0, 63, 21, 42
        rts

test_fire_is_not_a_key
        ; @joystick right=32,32,fire
        jsr     [POLCAT]
        ; assert a == 0 && !(byte($FF00) & 1)
        rts
