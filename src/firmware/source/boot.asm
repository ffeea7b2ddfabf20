; Reset, and where a program ends up when it returns.

; Starts the machine again, through the warm vector if that is set.
reset   orcc    #INTERRUPT_MASKS
        ldy     #start_up
; Sets up the PIAs and the SAM without using RAM, then jumps to Y.
set_up_hardware
        ldx     #PIA0_A
        clr     1,x             ; select the direction registers
        clr     3,x
        clr     ,x              ; key rows in
        ldd     #$FF34
        sta     2,x             ; key columns out
        stb     1,x
        stb     3,x
        sta     2,x             ; no column strobed

        ldx     #PIA1_A
        stb     1,x
        lda     #PRINTER_AT_REST
        sta     ,x              ; before the pin is an output
        clr     1,x
        clr     3,x
        ldd     #$FEF8
        sta     ,x              ; DAC and printer out, tape in
        stb     2,x             ; VDG mode out
        lda     #$34
        sta     1,x             ; motor off
        sta     3,x             ; sound off
        ifdef   DRAGON64
        ldb     #FIRST_ROM
        stb     2,x             ; text mode; this ROM, before its pin is an output
        clr     3,x
        ldb     #$F8+FIRST_ROM
        stb     2,x
        sta     3,x
        else
        clr     2,x             ; text mode
        endc

        ldx     #SAM
clear_sam_bit
        sta     ,x++
        cmpx    #SAM_CLEAR_M0
        bls     clear_sam_bit
        sta     SAM_SET_M1      ; 64K chips
        sta     SAM_SET_F1      ; screen at $0400
        jmp     ,y

start_up
        clra
        tfr     a,dp
        lds     #STACK
        lda     WARM_FLAG
        cmpa    #$55
        bne     cold_start
        ldx     WARM_VECTOR
        lda     ,x
        cmpa    #$12            ; a warm start must begin with NOP
        bne     cold_start
        jmp     ,x

cold_start
        ldx     #0
        ldu     #0
clear_variable
        stu     ,x++
        cmpx    #SCREEN
        blo     clear_variable
        bsr     set_variables
        jsr     clear_screen
        ldx     #warm_start
        stx     WARM_VECTOR
        lda     #$55
        sta     WARM_FLAG
        ldx     CARTRIDGE
        cmpx    #$444B          ; "DK" marks a cartridge that extends the ROM
        lbeq    CARTRIDGE+2

warm_start
        nop
        lda     #$35
        sta     PIA0_B_CONTROL  ; IRQ at each frame
        lda     #$37
        sta     PIA1_B_CONTROL  ; FIRQ from a cartridge
        andcc   #~INTERRUPT_MASKS
ready   bra     ready

; The program has returned. BASIC would print its prompt here.
returned
        bra     ready

set_variables
        ldx     #HOOKS
        lda     #$39            ; RTS
fill_hook
        sta     ,x+
        cmpx    #HOOKS_END
        blo     fill_hook
        ldu     #initial_words
copy_word
        pulu    d,x
        std     ,x
        cmpu    #initial_words_end
        blo     copy_word
        lda     #$7E            ; JMP
        sta     IRQ_SLOT
        sta     FIRQ_SLOT

; Resets what the keyboard and tape routines keep. Loses A and X.
set_driver_variables
        ifdef   DRAGON64
        ldx     #256
        else
        ldx     #128
        endc
        stx     >LEADER_LENGTH
        lda     #$FF
        sta     >CAPS_LOCK
        jmp     forget_keys

; A value, then its address.
initial_words
        fdb     $1E01,BASIC_TEXT
        fdb     STACK,STACK_TOP
        fdb     $FFFF,LINE_NUMBER
        fdb     $7FFE,RAM_TOP
        fdb     $0600,GRAPHICS_BASE
        fdb     $6809,RANDOM
        fdb     $6847,RANDOM+2
        fdb     entry_irq,IRQ_SLOT+1
        fdb     entry_firq,FIRQ_SLOT+1
initial_words_end
