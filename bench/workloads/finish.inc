; The end of a 16K system ROM. The workload defines irq.
unused  fill    $12,50          ; somewhere for breakpoints that are never reached
        fill    $FF,$BFF2-*
        fdb     reset,reset,reset,irq,reset,reset,reset
