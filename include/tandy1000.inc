; Tandy 1000 video. Fit it with "; wyvern: board=tandy1000".
; The CRTC's register numbers are in crtc.inc.

; Ports, where io= has not moved them.
T1K_POINTER             equ     $FFA0   ; 16 bits: an offset from the CPU page
T1K_DATA                equ     $FFA2   ; the byte there; STD stores two
T1K_CRTC_INDEX          equ     $FFA4
T1K_CRTC_DATA           equ     $FFA5
T1K_MODE                equ     $FFA8
T1K_COLOUR              equ     $FFA9   ; colour select
T1K_STATUS              equ     $FFAA   ; read
T1K_ARRAY_INDEX         equ     $FFAA   ; write
T1K_PEN_CLEAR           equ     $FFAB
T1K_PEN_SET             equ     $FFAC
T1K_ARRAY_DATA          equ     $FFAE
T1K_PAGES               equ     $FFAF

; T1K_MODE
T1K_FAST_CLOCK          equ     $01     ; 80 columns, and the 32 KB modes
T1K_GRAPHICS            equ     $02
T1K_BLACK_WHITE         equ     $04
T1K_VIDEO_ON            equ     $08
T1K_640_DOTS            equ     $10
T1K_BLINK               equ     $20

; Whole values for T1K_MODE. The 16-colour modes and 640x200x4 also need their
; bit in T1K_CONTROL.
T1K_TEXT_40             equ     $28
T1K_TEXT_80             equ     $29
T1K_160X200X16          equ     $2A
T1K_320X200X4           equ     $2A
T1K_640X200X2           equ     $1E
T1K_320X200X16          equ     $2B
T1K_640X200X4           equ     $3B

; T1K_COLOUR: a colour, and these.
T1K_BRIGHT              equ     $10     ; 320x200x4 pixels; text backgrounds with T1K_BLINK
T1K_ADD_BLUE            equ     $20     ; 320x200x4: cyan, magenta, white

; T1K_STATUS
T1K_INACTIVE            equ     $01     ; the beam is outside the picture
T1K_PEN_TRIGGERED       equ     $02
T1K_PEN_RELEASED        equ     $04
T1K_RETRACE             equ     $08     ; vertical

; T1K_ARRAY_INDEX. Leave it below T1K_PALETTE, or the picture is one colour.
T1K_MASK                equ     $01     ; zero at first: set it to $0F
T1K_BORDER              equ     $02
T1K_CONTROL             equ     $03
T1K_PALETTE             equ     $10     ; plus 0-15; all black at first

; T1K_CONTROL
T1K_USE_BORDER          equ     $04     ; the border is T1K_BORDER, not T1K_COLOUR
T1K_4_COLOURS_640       equ     $08
T1K_16_COLOURS          equ     $10

; T1K_PAGES: an address mode + CPU page * T1K_CPU_PAGE + displayed page.
T1K_PAGES_TEXT          equ     $00
T1K_PAGES_16K           equ     $40     ; line y is in bank y mod 2
T1K_PAGES_32K           equ     $C0     ; line y is in bank y mod 4; use even pages
T1K_CPU_PAGE            equ     $08
T1K_PAGE_SIZE           equ     $4000
T1K_BANK_SIZE           equ     $2000

; Colours
T1K_BLACK               equ     0
T1K_BLUE                equ     1
T1K_GREEN               equ     2
T1K_CYAN                equ     3
T1K_RED                 equ     4
T1K_MAGENTA             equ     5
T1K_BROWN               equ     6
T1K_LIGHT_GREY          equ     7
T1K_DARK_GREY           equ     8
T1K_LIGHT_BLUE          equ     9
T1K_LIGHT_GREEN         equ     10
T1K_LIGHT_CYAN          equ     11
T1K_LIGHT_RED           equ     12
T1K_LIGHT_MAGENTA       equ     13
T1K_YELLOW              equ     14
T1K_WHITE               equ     15
