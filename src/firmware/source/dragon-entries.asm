; The Dragon's entry points.

; The jump table.
        org     $8000
        jmp     $BB40
        org     $8006
        jmp     $BBE5
        jmp     $BBB5
        jmp     $BCAB
        jmp     $BD1A
        jmp     $BD52

; The pointers. Programs tell the machines apart by their values.
        org     $A000
        fdb     $8006,$B54A
        org     $A00A
        fdb     $8012

        entry   $8371,returned
        entry   $852B,wait_for_key
        entry   $90A1,new_line
        entry   $90E5,print_text
        entry   $957A,print_number
        entry   $A0EA,wait_with_cursor
        entry   $B54A,output_character
        entry   $BB40,set_up_hardware
        entry   $BBB5,blink_cursor
        entry   $BBE5,poll_keyboard
        entry   $BCAB,print_character
        entry   $BD1A,send_to_printer
        entry   $BD41,select_source
        entry   $BD52,read_joysticks

        org     $BA77
        ldb     #BLANK
        jmp     fill_screen

entry_irq       equ     $9D3D
entry_firq      equ     $B469
entry_reset     equ     $B3B4
