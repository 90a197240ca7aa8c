/* The lines of a VCD file as Verilator writes them: one declaration or one change each. */
#ifndef KBSIM_SIM_OBSERVE_VCD_LINE_H
#define KBSIM_SIM_OBSERVE_VCD_LINE_H

#include <stddef.h>
#include <stdint.h>

/* The scope around the design in every waveform. It holds the top module's ports. */
#define MODEL_SCOPE "top"

enum vcd_kind {
    VCD_OTHER,
    VCD_SCOPE,
    VCD_UPSCOPE,
    VCD_VARIABLE,
    VCD_HEADER_END,
    VCD_TIME,
    VCD_CHANGE,
};

struct vcd_line {
    enum vcd_kind kind;
    const char *text; /* the name of a scope or variable, or the bits of a change; not terminated */
    size_t length;
    const char *code; /* of a variable; ends at a blank */
    size_t signal;    /* a small number that stands for the identifier code */
    uint64_t number;  /* a time, or a variable's width */
};

struct vcd_line vcd_line_parse(const char *line);

#endif
