; The CoCo's entry points.

; The pointers. Programs tell the machines apart by their values.
        org     $A000
        fdb     $A1C1,$A282
        org     $A00A
        fdb     $A9DE

        entry   $8CC6,wait_with_cursor
        entry   $A199,blink_cursor
        entry   $A1C1,poll_keyboard
        entry   $A282,output_character
        entry   $A2BF,send_to_printer
        entry   $A30A,print_character
        entry   $A9A2,select_source
        entry   $A9B3,frame_interrupt   ; the handler without Extended BASIC
        entry   $A9DE,read_joysticks
        entry   $AC73,returned
        entry   $ADFB,wait_for_key
        entry   $B958,new_line
        entry   $B99C,print_text
        entry   $BDCC,print_number

        org     $A928
        ldb     #BLANK
        jmp     fill_screen

entry_irq       equ     $894C
entry_firq      equ     $A0F6
entry_reset     equ     $A027
