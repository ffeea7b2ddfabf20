; Sound.

DAC_SOURCE      equ     0       ; for select_source
TAPE_SOURCE     equ     1
BEEP_LEVEL      equ     $A0

; Lets the tape be heard. Returns 0 in B, and loses A.
listen_to_tape
        ldb     #TAPE_SOURCE
        jsr     select_source
        clrb
; Joins the selected source to the speaker. Loses A.
sound_on
        lda     PIA1_B_CONTROL
        ora     #C2_HIGH
        sta     PIA1_B_CONTROL
        rts

; Turns the sound off. Loses A.
sound_off
        lda     PIA1_B_CONTROL
        anda    #~C2_HIGH
        sta     PIA1_B_CONTROL
        rts

; Sounds PITCH for B times four frames; a PITCH of 89 is middle C. The frame
; interrupt times it, so that is switched on. Keeps the registers.
beep    pshs    cc,d,x
        lda     #4
        mul
        std     >SOUND_COUNTDOWN
        ldb     #DAC_SOURCE
        jsr     select_source
        bsr     sound_on
        lda     PIA0_B_CONTROL
        ora     #C1_INTERRUPTS
        sta     PIA0_B_CONTROL
        andcc   #~IRQ_MASK
        ldb     #PRINTER_AT_REST
beep_half
        eorb    #BEEP_LEVEL
        stb     PIA1_A
        lda     >PITCH
hold_beep
        nop                     ; these two make a turn 10 cycles
        brn     hold_beep
        inca
        bne     hold_beep
        ldx     >SOUND_COUNTDOWN
        bne     beep_half
        puls    cc,d,x,pc
