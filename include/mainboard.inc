; What the Dragon and the CoCo share: the PIAs, SAM and VDG, and the system
; variables. dragon-system.inc and coco-system.inc both include this file, so
; the names are SET, not EQU.

; The PIAs. A data address is the direction register until PIA_DATA is set.
PIA0_A                  set     $FF00   ; key rows, fire buttons, comparator
PIA0_A_CONTROL          set     $FF01   ; line sync; joystick axis
PIA0_B                  set     $FF02   ; key columns; reading it acknowledges the frame IRQ
PIA0_B_CONTROL          set     $FF03   ; frame sync; which joystick
PIA1_A                  set     $FF20   ; DAC, printer, tape in
PIA1_A_CONTROL          set     $FF21   ; tape motor
PIA1_B                  set     $FF22   ; VDG mode, one-bit sound
PIA1_B_CONTROL          set     $FF23   ; cartridge FIRQ; sound on

; In a PIA's control register
PIA_C1_INTERRUPTS       set     $01     ; an edge on C1 interrupts the CPU
PIA_C1_RISING           set     $02     ; C1's rising edge counts, not its falling one
PIA_DATA                set     $04     ; the data register, not the direction register
PIA_C2_HIGH             set     $08     ; with PIA_C2_OUTPUT, drives C2 high
PIA_C2_OUTPUT           set     $30     ; C2 is an output
PIA_C1_FLAG             set     $80     ; C1 has had its edge; reading the data clears it

; VDG modes, for the top five bits of PIA1_B
VDG_TEXT                set     $00     ; 32x16 characters; SAM V=0
VDG_CG1                 set     $80     ; 64x64, 4 colours; SAM V=1
VDG_RG1                 set     $90     ; 128x64, 2 colours; SAM V=1
VDG_CG2                 set     $A0     ; 128x64, 4 colours; SAM V=2
VDG_RG2                 set     $B0     ; 128x96, 2 colours, PMODE 0; SAM V=3
VDG_CG3                 set     $C0     ; 128x96, 4 colours, PMODE 1; SAM V=4
VDG_RG3                 set     $D0     ; 128x192, 2 colours, PMODE 2; SAM V=5
VDG_CG6                 set     $E0     ; 128x192, 4 colours, PMODE 3; SAM V=6
VDG_RG6                 set     $F0     ; 256x192, 2 colours, PMODE 4; SAM V=6
VDG_CSS                 set     $08     ; add for the second colour set

; The SAM. A write of any value clears or sets the bit.
SAM_CLEAR_V0            set     $FFC0
SAM_SET_V0              set     $FFC1
SAM_CLEAR_V1            set     $FFC2
SAM_SET_V1              set     $FFC3
SAM_CLEAR_V2            set     $FFC4
SAM_SET_V2              set     $FFC5
SAM_CLEAR_F0            set     $FFC6
SAM_SET_F0              set     $FFC7
SAM_CLEAR_F1            set     $FFC8
SAM_SET_F1              set     $FFC9
SAM_CLEAR_F2            set     $FFCA
SAM_SET_F2              set     $FFCB
SAM_CLEAR_F3            set     $FFCC
SAM_SET_F3              set     $FFCD
SAM_CLEAR_F4            set     $FFCE
SAM_SET_F4              set     $FFCF
SAM_CLEAR_F5            set     $FFD0
SAM_SET_F5              set     $FFD1
SAM_CLEAR_F6            set     $FFD2
SAM_SET_F6              set     $FFD3
SAM_CLEAR_P1            set     $FFD4
SAM_SET_P1              set     $FFD5
SAM_CLEAR_R0            set     $FFD6
SAM_SET_R0              set     $FFD7
SAM_CLEAR_R1            set     $FFD8
SAM_SET_R1              set     $FFD9
SAM_CLEAR_M0            set     $FFDA
SAM_SET_M0              set     $FFDB
SAM_CLEAR_M1            set     $FFDC
SAM_SET_M1              set     $FFDD
SAM_CLEAR_TY            set     $FFDE
SAM_SET_TY              set     $FFDF

; The CPU's vectors, which are in ROM
VECTOR_SWI3             set     $FFF2   ; holds the address of SYS_SWI3_SLOT
VECTOR_SWI2             set     $FFF4   ; holds the address of SYS_SWI2_SLOT
VECTOR_FIRQ             set     $FFF6   ; holds the address of SYS_FIRQ_SLOT
VECTOR_IRQ              set     $FFF8   ; holds the address of SYS_IRQ_SLOT
VECTOR_SWI              set     $FFFA   ; holds the address of SYS_SWI_SLOT
VECTOR_NMI              set     $FFFC   ; holds the address of SYS_NMI_SLOT
VECTOR_RESET            set     $FFFE   ; holds the address of ROM_RESET

; Pointers to the ROM's routines, called as JSR [ROM_POLCAT]
ROM_POLCAT              set     $A000   ; points to ROM_POLL_KEYBOARD
ROM_CHROUT              set     $A002   ; points to ROM_OUTPUT_CHARACTER
ROM_CSRDON              set     $A004   ; points to ROM_FIND_LEADER
ROM_BLKIN               set     $A006   ; points to ROM_READ_BLOCK
ROM_BLKOUT              set     $A008   ; points to ROM_WRITE_BLOCK
ROM_JOYIN               set     $A00A   ; points to ROM_READ_JOYSTICKS
ROM_WRTLDR              set     $A00C   ; points to ROM_WRITE_LEADER

; System variables
SYS_BASIC_TEXT          set     $0019   ; word: where BASIC's program starts
SYS_STACK_TOP           set     $0021   ; word: the top of BASIC's stack
SYS_DEVICE              set     $006F   ; where output goes: 0 screen, $FE printer, $FF tape
SYS_WARM_FLAG           set     $0071   ; $55 makes reset go through SYS_WARM_VECTOR
SYS_WARM_VECTOR         set     $0072   ; word: the address of a NOP to go to at reset
SYS_RAM_TOP             set     $0074   ; word: the top of RAM
SYS_BLOCK_TYPE          set     $007C   ; of a tape block: 0 name, 1 data, $FF end
SYS_BLOCK_LENGTH        set     $007D   ; of a tape block
SYS_BLOCK_ADDRESS       set     $007E   ; word: a tape block's data
SYS_TAPE_STATUS         set     $0081   ; 0 good, 1 bad checksum, 2 bad memory
SYS_LAST_KEY            set     $0087   ; the last key pressed
SYS_CURSOR              set     $0088   ; word: where the ROM prints next
SYS_PITCH               set     $008C   ; for ROM_BEEP
SYS_SOUND_COUNTDOWN     set     $008D   ; word: counts frames down to zero
SYS_EXEC_ADDRESS        set     $009D   ; word: where EXEC goes
SYS_GRAPHICS_BASE       set     $00BA   ; word: BASIC's graphics page
SYS_SWI3_SLOT           set     $0100   ; three bytes of code that SWI3 goes to
SYS_SWI2_SLOT           set     $0103   ; three bytes of code that SWI2 goes to
SYS_SWI_SLOT            set     $0106   ; three bytes of code that SWI goes to
SYS_NMI_SLOT            set     $0109   ; three bytes of code that NMI goes to
SYS_IRQ_SLOT            set     $010C   ; three bytes of code that IRQ goes to
SYS_FIRQ_SLOT           set     $010F   ; three bytes of code that FIRQ goes to
SYS_TIMER               set     $0112   ; word: counts frames
SYS_RANDOM              set     $0116   ; what ROM_RANDOM_BYTE leaves
SYS_KEY_COLUMNS         set     $0152   ; eight bytes, with a 0 bit for each key that is down
SYS_JOYSTICKS           set     $015A   ; right X, right Y, left X, left Y: 0 to 63
SYS_OUTPUT_HOOK         set     $0167   ; three bytes of code called for each character output
SYS_SCREEN              set     $0400   ; the text screen: 32 columns, 16 rows
SYS_SCREEN_END          set     $0600   ; just past the text screen
