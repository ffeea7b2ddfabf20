; The handlers that the IRQ and FIRQ slots lead to after a reset.

; Counts frames. DP is the interrupted program's, so addresses are extended.
frame_interrupt
        lda     PIA0_B_CONTROL
        bpl     frame_done      ; not from FS
        lda     PIA0_B          ; acknowledge
        ldx     >TIMER
        leax    1,x
        stx     >TIMER
        ldx     >SOUND_COUNTDOWN
        beq     frame_done
        leax    -1,x
        stx     >SOUND_COUNTDOWN
frame_done
        rti

; A cartridge that drives CART takes the machine over.
cartridge_interrupt
        tst     PIA1_B_CONTROL
        bmi     start_cartridge
        rti
start_cartridge
        ifndef  COCO
        ldx     #$1000          ; a Dragon first lets the cartridge settle
        jsr     count_down
        endc
        clr     >WARM_FLAG
        ldy     #CARTRIDGE
        jmp     set_up_hardware
