#!/bin/sh
# Yosys 0.23 reads ~8'(x) as (~8)'(x), and so with every unary operator, and says nothing.
# usage: check_casts.sh SOURCE...
set -eu

unary='([~!]|(^|[-+*(=<>,?:{]|[&|^] ) *[-&|^])'
width='([A-Za-z0-9_:$]+|[A-Za-z0-9_:$]*\([^()]*\))'
if grep -HnE "$unary$width'\\(" "$@" >&2; then
    echo "Yosys misreads an operator before a size cast. Put the cast in brackets." >&2
    exit 1
fi
