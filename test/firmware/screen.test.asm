; The firmware's output to the text screen.

        org     $4000
        include "entries.inc"

test_starts_clear
        ; assert text(0) == ""
        ; assert text(15) == ""
        ; assert word(CURSOR) == SCREEN
        rts

test_character_keeps_registers
        ldd     #'W*256+7
        ldx     #$1234
        ldy     #$5678
        ldu     #$9ABC
        jsr     [CHROUT]
        ; assert text(0) == "W"
        ; assert word(CURSOR) == SCREEN+1
        ; assert a == 'W && b == 7 && x == $1234 && y == $5678 && u == $9ABC
        rts

test_character_with_another_direct_page
        lda     #$70
        tfr     a,dp
        lda     #'D
        jsr     [CHROUT]
        ; assert text(0) == "D"
        ; assert dp == $70
        rts

test_backspace
        ldx     #mistake-1
        jsr     PRINT
        ; assert text(0) == "CAT"
        rts

test_print_ends_at_the_zero
        ldx     #two_rows-1
        jsr     PRINT
        ; assert text(0) == "ONE"
        ; assert text(1) == "TWO"
        ; assert x == two_rows+7
        rts

test_numbers_are_unsigned
        ldd     #0
        jsr     PRINTD
        jsr     NEWLINE
        ldd     #1005
        jsr     PRINTD
        jsr     NEWLINE
        ldd     #65535
        jsr     PRINTD
        ; assert text(0) == "0"
        ; assert text(1) == "1005"
        ; assert text(2) == "65535"
        rts

test_scrolls_at_the_bottom
        ldx     #two_rows-1
        jsr     PRINT
        ldb     #15
down    jsr     NEWLINE
        decb
        bne     down
        ; assert text(0) == "TWO"
        ; assert text lacks "ONE"
        ; assert word(CURSOR) == SCREEN+15*32
        rts

test_fill_then_clear
        ldb     #$8F
        jsr     FILLSCR
        ; assert byte(SCREEN) == $8F && byte(SCREEN+511) == $8F && byte(SCREEN+512) != $8F
        jsr     CLS
        ; assert byte(SCREEN) == $60 && byte(SCREEN+511) == $60
        ; assert word(CURSOR) == SCREEN
        rts

mistake fcc     "CAR"
        fcb     8,'T,0
two_rows
        fcc     "ONE"
        fcb     13
        fcn     "TWO"
