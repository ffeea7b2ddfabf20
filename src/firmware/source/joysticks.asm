; Reading the joysticks.

; Stores all four axes, 0 to 63, at JOYSTICKS. Leaves the sound off, because
; the DAC and the selector that it needs are the sound's too.
; Loses A, B and X.
read_joysticks
        jsr     sound_off
        ldx     #JOYSTICKS+4
        ldb     #3
next_axis
        bsr     select_source
        pshs    b
        clrb                    ; the DAC level found so far
        lda     #$80            ; the bit on trial
try_bit pshs    a
        orb     ,s
        orb     #PRINTER_AT_REST
        stb     PIA1_A
        tst     PIA0_A
        bmi     keep_bit        ; the axis is at or above the DAC
        eorb    ,s
keep_bit
        puls    a
        lsra
        cmpa    #$02
        bne     try_bit
        lsrb
        lsrb
        stb     ,-x
        puls    b
        decb
        bpl     next_axis
        rts

; Sets the analogue selector to B: a joystick axis, or a source of sound.
; Loses A.
select_source
        pshs    b,u
        ldu     #PIA0_A_CONTROL
        bsr     set_c2
        leau    2,u
        bsr     set_c2
        puls    b,u,pc

; Shifts the low bit of B into C2 of the control register at U.
set_c2  lda     ,u
        anda    #~C2_HIGH
        lsrb
        bcc     c2_chosen
        ora     #C2_HIGH
c2_chosen
        sta     ,u
        rts
