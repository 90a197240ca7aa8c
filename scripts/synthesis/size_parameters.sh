#!/bin/sh
# Prints a machine's sizes as parameters of its top module, such as SortStages=9.
# usage: size_parameters.sh MACHINE SIZES
set -eu

awk -v machine="$1" '$1 == machine { print tolower($2) "=" $3 + 0 }' "$2" | sed -E 's/(^|_)(.)/\U\2/g'
