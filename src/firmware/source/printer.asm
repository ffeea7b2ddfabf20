; Writing to the printer.

PRINTER_LINE    equ     $02     ; in PIA1_A
PRINTER_BUSY    equ     $01     ; in PIA1_B

; Sends A to the printer. Changes only CC.
send_to_printer
        pshs    cc,d,x
wait_for_printer
        ldb     PIA1_B
        bitb    #PRINTER_BUSY
        bne     wait_for_printer

        ifdef   COCO
; Serial, at 600 baud: a bit lasts 1,491 cycles.
        orcc    #INTERRUPT_MASKS
        clrb                    ; the start bit
        bsr     send_bit
        orcc    #CARRY          ; this 1 ends the byte, as the stop bit
        rora
next_bit
        ldb     #0
        rolb
        aslb
        bsr     send_bit
        lsra
        bne     next_bit
        ldb     #PRINTER_LINE
        bsr     send_bit
        puls    cc,d,x,pc
send_bit
        stb     PIA1_A
        ldx     #182
hold_bit
        leax    -1,x
        bne     hold_bit
        rts

        else
; Parallel, on the lines that also strobe the keyboard.
        sta     PIA0_B
        ldd     #PRINTER_LINE*256+$FF
        sta     PIA1_A
        clr     PIA1_A
        stb     PIA0_B
        puls    cc,d,x,pc
        endc
