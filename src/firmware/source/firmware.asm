; Wyvern's firmware: a 16K system ROM with the documented entry points of the
; Dragon's and the CoCo's, and no BASIC. COCO is defined for the CoCo's.
;
; The routines sit in a stretch of ROM that holds no entry point in either
; machine. The entry points, at their real addresses, jump to them.

        include "variables.inc"

        org     $9800
        include "boot.asm"
        include "interrupts.asm"
        include "keyboard.asm"
        include "text.asm"
        include "joysticks.asm"
        include "printer.asm"

entry   macro
        org     \1
        jmp     \2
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
