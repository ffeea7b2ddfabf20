; The DGD-1V: 320x240, one bit a pixel. Fit it with "; wyvern: board=dgd1v".
;
; Pixel (x,y) is in the byte at base + 64*y + x/8. Bit 7 is leftmost, 1 is lit.

; Where the base= option can put its 16 KB.
DGD_BASE                equ     $C000   ; the default
DGD_BASE_0000           equ     $0000
DGD_BASE_4000           equ     $4000
DGD_BASE_8000           equ     $8000
DGD_BASE_C000           equ     $C000   ; $FF00 up stays the machine's
DGD_SIZE                equ     $4000

DGD_WIDTH               equ     320
DGD_HEIGHT              equ     240
DGD_STRIDE              equ     64      ; bytes from one row to the next
DGD_COLUMNS             equ     40      ; of which these show
DGD_HIDDEN_ROWS         equ     $3C00   ; offset of rows 240-255: plain RAM

; The latch, for the map1= and map2= options. Reset clears it.
DGD_MAP                 equ     $FFB0
DGD_MAP1                equ     $01
DGD_MAP2                equ     $02
