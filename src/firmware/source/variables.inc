; System variables, at the addresses where BASIC keeps them.
BASIC_TEXT      equ     $0019
STACK_TOP       equ     $0021
EXPONENT        equ     $004F   ; the floating accumulator
MANTISSA        equ     $0050
SIGN            equ     $0054
LINE_NUMBER     equ     $0068   ; $FFFF at the prompt
DEVICE          equ     $006F   ; 0 screen, $FE printer, $FF tape
WARM_FLAG       equ     $0071   ; $55 makes reset go through WARM_VECTOR
WARM_VECTOR     equ     $0072
RAM_TOP         equ     $0074
TAPE_BUFFERED   equ     $0079   ; bytes waiting in TAPE_BUFFER
BLOCK_TYPE      equ     $007C
BLOCK_LENGTH    equ     $007D
BLOCK_ADDRESS   equ     $007E
TAPE_STATUS     equ     $0081
LAST_KEY        equ     $0087
CURSOR          equ     $0088
PITCH           equ     $008C
SOUND_COUNTDOWN equ     $008D
BLINK_COUNTER   equ     $008F
        ifdef   COCO
LEADER_LENGTH   equ     $0092
        else
LEADER_LENGTH   equ     $0090
        endc
EXEC_ADDRESS    equ     $009D
GRAPHICS_BASE   equ     $00BA

; Each interrupt goes to three bytes of code in RAM.
SWI3_SLOT       equ     $0100
SWI2_SLOT       equ     $0103
SWI_SLOT        equ     $0106
NMI_SLOT        equ     $0109
IRQ_SLOT        equ     $010C
FIRQ_SLOT       equ     $010F

TIMER           equ     $0112
RANDOM          equ     $0116   ; four bytes
        ifdef   COCO
CAPS_LOCK       equ     $011A
        else
CAPS_LOCK       equ     $0149
        endc
ALL_KEY_ROWS    equ     $0151   ; the Dragon's: the eight columns ANDed
KEY_COLUMNS     equ     $0152   ; a 0 bit for each key that has been reported
JOYSTICKS       equ     $015A   ; right X, right Y, left X, left Y
HOOKS           equ     $015E
OUTPUT_HOOK     equ     $0167
HOOKS_END       equ     $01A9
TAPE_BUFFER     equ     $01DA
TAPE_BUFFER_SIZE equ    255

PRINTER         equ     $FE     ; as a DEVICE
SCREEN          equ     $0400
SCREEN_END      equ     $0600
BLANK           equ     $60
STACK           equ     $7F36

; In CC
CARRY           equ     $01
IRQ_MASK        equ     $10
INTERRUPT_MASKS equ     $50

; Hardware
PIA0_A          equ     $FF00   ; key rows, fire buttons, comparator
PIA0_A_CONTROL  equ     $FF01
PIA0_B          equ     $FF02   ; key columns
PIA0_B_CONTROL  equ     $FF03
ACIA_DATA       equ     $FF04   ; the Dragon 64's serial port
ACIA_STATUS     equ     $FF05
ACIA_COMMAND    equ     $FF06
ACIA_CONTROL    equ     $FF07
PIA1_A          equ     $FF20   ; DAC, printer, tape in
PIA1_A_CONTROL  equ     $FF21
PIA1_B          equ     $FF22   ; VDG mode
PIA1_B_CONTROL  equ     $FF23
        ifdef   COCO
PRINTER_AT_REST equ     $02     ; in PIA1_A: a serial line rests high,
        else
PRINTER_AT_REST equ     $00     ; and a strobe low
        endc
DAC_HIGHEST     equ     $FC     ; in PIA1_A
FIRST_ROM       equ     $04     ; in a Dragon 64's PIA1_B
C1_INTERRUPTS   equ     $01     ; in a control register
C2_HIGH         equ     $08
SAM             equ     $FFC0
SAM_SET_F1      equ     $FFC9
SAM_CLEAR_M0    equ     $FFDA
SAM_SET_M1      equ     $FFDD
CARTRIDGE       equ     $C000
