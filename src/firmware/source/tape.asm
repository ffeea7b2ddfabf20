; Reading and writing tape.
;
; A bit is one cycle of a square wave, 1200 Hz for 0 and 2400 Hz for 1, and a
; byte goes low bit first. A block is LEADER, SYNC_BYTE, its type, its length,
; the data, the sum of those last three, and LEADER again.

LEADER          equ     $55
SYNC_BYTE       equ     $3C
DATA_BLOCK      equ     $01     ; as a BLOCK_TYPE
BAD_CHECKSUM    equ     1       ; as a TAPE_STATUS
BAD_MEMORY      equ     2
LEADER_BITS     equ     64      ; this many in a row are no accident

; Starts the motor and lets it come up to speed. Loses A and X.
motor_on
        lda     PIA1_A_CONTROL
        ora     #C2_HIGH
        sta     PIA1_A_CONTROL
        ldx     #0              ; 0.6 seconds
; Waits for 8 cycles times X, and leaves X at 0.
count_down
        leax    -1,x
        bne     count_down
        rts

; Stops the motor and allows interrupts again. Loses A.
motor_off
        lda     PIA1_A_CONTROL
        anda    #~C2_HIGH
        sta     PIA1_A_CONTROL
        andcc   #~INTERRUPT_MASKS
        rts

; Masks interrupts, starts the motor and waits for a leader. Loses A, B and X.
find_leader
        orcc    #INTERRUPT_MASKS
        bsr     motor_on
lost_leader
        ldx     #LEADER_BITS
follow_leader
        bsr     read_bit
        rora
        cmpa    #LEADER
        beq     in_leader
        cmpa    #LEADER*2       ; the same, a bit later
        bne     lost_leader
in_leader
        leax    -1,x
        bne     follow_leader
        rts

; Returns the next bit in C. Loses B.
; Only half of the cycle is timed, so the wave may be either way up, and the
; caller has the other half, about 180 cycles, in which to come back.
read_bit
        pshs    a
        clrb
wait_for_half
        lda     PIA1_A
        lsra
        bcs     wait_for_half
time_half
        incb                    ; 12 cycles a turn: 16 turns for a 1, 31 for a 0
        lda     PIA1_A
        lsra
        bcc     time_half
        cmpb    #24
        puls    a,pc

; Returns the next byte in A. Loses B.
read_byte
        lda     #$80            ; this 1 comes out after eight bits
read_next_bit
        bsr     read_bit
        rora
        bcc     read_next_bit
        rts

; Reads the next block to BLOCK_ADDRESS, and sets BLOCK_TYPE and BLOCK_LENGTH.
; Returns TAPE_STATUS in A, with Z set if all is well, and X after the data.
; Masks interrupts. Loses B.
read_block
        orcc    #INTERRUPT_MASKS
        ldx     >BLOCK_ADDRESS
        clra
find_sync
        bsr     read_bit
        rora
        cmpa    #SYNC_BYTE
        bne     find_sync
        bsr     read_byte
        sta     >BLOCK_TYPE
        bsr     read_byte
        sta     >BLOCK_LENGTH
        tfr     a,b
        adda    >BLOCK_TYPE
        pshs    d               ; 0,s the sum; 1,s the bytes to come
        tstb
        beq     read_checksum
read_data
        bsr     read_byte
        sta     ,x
        cmpa    ,x+
        bne     not_stored
        adda    ,s
        sta     ,s
        dec     1,s
        bne     read_data
read_checksum
        bsr     read_byte
        suba    ,s
        beq     block_read
        lda     #BAD_CHECKSUM
        bra     block_read
not_stored
        lda     #BAD_MEMORY
block_read
        leas    2,s
        sta     >TAPE_STATUS
        rts

; Masks interrupts, starts the motor and writes a leader. Loses A and X.
write_leader
        orcc    #INTERRUPT_MASKS
        jsr     motor_on
        ldx     >LEADER_LENGTH
        lda     #LEADER
write_leader_byte
        bsr     write_byte
        leax    -1,x
        bne     write_leader_byte
        rts

; Writes the block that BLOCK_TYPE, BLOCK_LENGTH and BLOCK_ADDRESS describe.
; Returns X after the data. Masks interrupts. Loses A and B.
write_block
        orcc    #INTERRUPT_MASKS
        ldx     >BLOCK_ADDRESS
        clr     ,-s             ; the sum
        lda     #LEADER
        bsr     write_byte
        lda     #SYNC_BYTE
        bsr     write_byte
        lda     >BLOCK_TYPE
        bsr     write_byte
        sta     ,s
        lda     >BLOCK_LENGTH
        tfr     a,b
write_summed
        bsr     write_byte
        adda    ,s
        sta     ,s
        subb    #1
        bcs     write_checksum
        lda     ,x+
        bra     write_summed
write_checksum
        puls    a
        bsr     write_byte
        lda     #LEADER

; Writes A. Changes only CC.
write_byte
        pshs    d
        orcc    #CARRY          ; this 1 is the last to leave A
        rora
write_bit
        pshs    a
        lda     #29             ; 5 cycles each, and 36 more: half of a 1
        bcs     write_cycle
        lda     #67             ; half of a 0
write_cycle
        ldb     #DAC_HIGHEST+PRINTER_AT_REST
        bsr     write_half
        suba    #5              ; the time that it takes to fetch the next bit
        ldb     #PRINTER_AT_REST
        bsr     write_half
        puls    a
        lsra
        bne     write_bit
        puls    d,pc

; Sends B to the DAC and counts down from A.
write_half
        pshs    a
        stb     PIA1_A
hold_half
        deca
        bne     hold_half
        puls    a,pc

; Adds A to TAPE_BUFFER, which goes out as a data block, with a leader of its
; own, each time that it is full. Changes only CC.
send_to_tape
        pshs    cc,d,x
        ldx     #TAPE_BUFFER
        stx     >BLOCK_ADDRESS
        ldb     >TAPE_BUFFERED
        abx
        sta     ,x
        incb
        cmpb    #TAPE_BUFFER_SIZE
        bne     buffered
        lda     #DATA_BLOCK
        std     >BLOCK_TYPE     ; and BLOCK_LENGTH
        jsr     write_leader
        jsr     write_block
        jsr     motor_off
        clrb
buffered
        stb     >TAPE_BUFFERED
        puls    cc,d,x,pc
