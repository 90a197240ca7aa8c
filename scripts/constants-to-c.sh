#!/bin/sh
# Turns the `localparam int NAME = expression;` lines of a Verilog header into C constants.
# usage: constants-to-c.sh PREFIX < prefix_defs.svh > prefix_defs.h
set -eu

prefix=$(echo "$1" | tr '[:lower:]' '[:upper:]')
echo "/* Made from $1_defs.svh, which explains these. Do not edit. */"
echo "#ifndef KBSIM_${prefix}_DEFS_H"
echo "#define KBSIM_${prefix}_DEFS_H"
echo 'enum {'
sed -n 's/^localparam int \([^;]*\);.*/    \1,/p' | sed "s/\<[A-Z][A-Z0-9_]*\>/${prefix}_&/g"
echo '};'
echo '#endif'
