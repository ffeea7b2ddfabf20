; System variables, at the addresses where BASIC keeps them.
BASIC_TEXT      equ     $0019
STACK_TOP       equ     $0021
LINE_NUMBER     equ     $0068   ; $FFFF at the prompt
DEVICE          equ     $006F   ; 0 screen, $FE printer, $FF tape
WARM_FLAG       equ     $0071   ; $55 makes reset go through WARM_VECTOR
WARM_VECTOR     equ     $0072
RAM_TOP         equ     $0074
CURSOR          equ     $0088
SOUND_COUNTDOWN equ     $008D
BLINK_COUNTER   equ     $008F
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

PRINTER         equ     $FE     ; as a DEVICE
SCREEN          equ     $0400
SCREEN_END      equ     $0600
BLANK           equ     $60
STACK           equ     $7F36

; Hardware
PIA0_A          equ     $FF00   ; key rows, fire buttons, comparator
PIA0_A_CONTROL  equ     $FF01
PIA0_B          equ     $FF02   ; key columns
PIA0_B_CONTROL  equ     $FF03
PIA1_A          equ     $FF20   ; DAC
PIA1_A_CONTROL  equ     $FF21
PIA1_B          equ     $FF22   ; VDG mode
PIA1_B_CONTROL  equ     $FF23
        ifdef   COCO
PRINTER_AT_REST equ     $02     ; in PIA1_A: a serial line rests high,
        else
PRINTER_AT_REST equ     $00     ; and a strobe low
        endc
C2_HIGH         equ     $08     ; in a control register
SAM             equ     $FFC0
SAM_SET_F1      equ     $FFC9
SAM_CLEAR_M0    equ     $FFDA
SAM_SET_M1      equ     $FFDD
CARTRIDGE       equ     $C000
