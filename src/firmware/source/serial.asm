; The Dragon 64's serial port, a 6551. A Dragon 32 has the entry points alone.

        ifdef   DRAGON64
RECEIVED        equ     $08     ; in ACIA_STATUS
READY_TO_SEND   equ     $10
TERMINAL_READY  equ     $01     ; in ACIA_COMMAND
RATE_BITS       equ     $0F     ; in ACIA_CONTROL

; Waits for a byte and returns it in A. DTR is on only meanwhile.
serial_in
        pshs    b
        ldb     ACIA_COMMAND
        tfr     b,a
        ora     #TERMINAL_READY
        sta     ACIA_COMMAND
wait_to_receive
        lda     ACIA_STATUS
        bita    #RECEIVED
        beq     wait_to_receive
        stb     ACIA_COMMAND
        lda     ACIA_DATA
        puls    b,pc

; Sends A. Changes only CC.
serial_out
        pshs    b
wait_to_send
        ldb     ACIA_STATUS
        bitb    #READY_TO_SEND
        beq     wait_to_send
        sta     ACIA_DATA
        puls    b,pc

; Sets the rate whose code in the 6551 is B. Changes only CC.
serial_rate
        pshs    b
        eorb    ACIA_CONTROL
        andb    #RATE_BITS
        eorb    ACIA_CONTROL
        stb     ACIA_CONTROL
        puls    b,pc

        else
serial_in
serial_out
serial_rate
        rts
        endc
