; Random numbers, and the numbers that USR passes in the floating accumulator.
;
; The accumulator's value is 0.MANTISSA in binary, times 2 to the power of
; EXPONENT-$80. An EXPONENT of 0 stands for zero.

WORD_EXPONENT   equ     $80+16  ; the first word of MANTISSA is then whole
RANDOM_TAPS     equ     $A3     ; bits 32, 30, 26 and 25

; Leaves a new byte at RANDOM, from a 32-bit shift register. The feedback is
; inverted so that a seed of zero is as good as any. Changes only CC.
random_byte
        pshs    d,x
        ldx     #RANDOM
        lda     ,x
        ldb     #8
shift_random
        lsra
        ror     1,x
        ror     2,x
        ror     3,x
        bcs     random_shifted
        eora    #RANDOM_TAPS
random_shifted
        decb
        bne     shift_random
        sta     ,x
        puls    d,x,pc

; Returns the whole part of the accumulator in D, or the nearest that fits.
usr_argument
        lda     #WORD_EXPONENT
        suba    >EXPONENT
        bls     too_large
        pshs    a
        ldd     >MANTISSA
drop_fraction
        lsra
        rorb
        dec     ,s
        bne     drop_fraction
        leas    1,s
; Negates D if the accumulator is negative.
apply_sign
        tst     >SIGN
        bpl     sign_applied
        nega
        negb
        sbca    #0
sign_applied
        rts
too_large
        ldd     #$7FFF
        tst     >SIGN
        bpl     sign_applied
        ldd     #$8000
        rts

; Puts D, which is signed, in the accumulator. Changes only CC.
usr_result
        pshs    d
        clr     >EXPONENT
        clr     >MANTISSA+2
        clr     >MANTISSA+3
        clr     >SIGN
        tsta
        bpl     take_size
        com     >SIGN
take_size
        bsr     apply_sign
        std     >MANTISSA
        beq     result_stored
        lda     #WORD_EXPONENT
        tst     >MANTISSA
normalise
        bmi     normalised
        deca
        asl     >MANTISSA+1
        rol     >MANTISSA
        bra     normalise
normalised
        sta     >EXPONENT
result_stored
        puls    d,pc
