; Wyvern's firmware: a 16K system ROM with the documented entry points of the
; Dragon's and the CoCo's, and no BASIC. It is the Dragon 32's unless COCO or
; DRAGON64 is defined.
;
; The routines sit in two stretches of ROM that hold no entry point in either
; family. The entry points, at their real addresses, jump to them. A program
; may have moved DP, so the routines reach variables by extended addresses.

        include "variables.inc"

        org     $9100
        include "tape.asm"
        include "sound.asm"
        include "numbers.asm"
        ifndef  COCO
        include "serial.asm"
        endc

        org     $9800
        include "boot.asm"
        include "interrupts.asm"
        include "keyboard.asm"
        include "text.asm"
        include "joysticks.asm"
        include "printer.asm"

; A program may go into the ROM only where one of these two macros has put an
; instruction, and at warm_start. Anywhere else, Wyvern stops it.
entry   macro
        org     \1
        jmp     \2
        endm

; For an entry point that is only two bytes before the next.
short_entry macro
        org     \1
        bra     \2
        endm

        ifdef   COCO
        include "coco-entries.asm"
        else
        include "dragon-entries.asm"
        endc
        entry   entry_irq,frame_interrupt
        entry   entry_firq,cartridge_interrupt
        entry   entry_reset,reset

        org     $BFF2           ; the SAM shows these at $FFF2
        fdb     SWI3_SLOT,SWI2_SLOT,FIRQ_SLOT,IRQ_SLOT,SWI_SLOT,NMI_SLOT
        fdb     entry_reset
