; The state in which the firmware calls a program, its frame interrupt and its USR routines.

        org     $4000
        include "entries.inc"

test_state_at_entry
        ; assert dp == 0 && s == $7F34 && !(cc & $10)
        ; assert (byte($A000) & $20) == FAMILY
        rts

test_timer_counts_frames
        ldx     TIMER
        cwai    #$EF
        cwai    #$EF
        cwai    #$EF
        ; assert word(TIMER) == x+3
        rts

test_usr_value_goes_there_and_back
        ldd     #-300
        jsr     USRRES
        ; assert bytes($4F) == $89, $96, 0, 0, 0, $FF
        ldd     #0
        jsr     USRARG
        ; assert d == 65536-300
        rts

test_random_byte_changes
        jsr     RANDOM
        lda     $0116
        jsr     RANDOM
        ; assert a != byte($0116)
        rts
