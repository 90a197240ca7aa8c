#!/bin/sh
# The check of the layers in `make lint` passes on the tree, and finds each kind of fault in a copy.
. testbenches/end_to_end/common.sh

check=$PWD/scripts/check-layers.sh
"$check" 2>"$err" || fail 'the tree breaks its own layers'

# finds FILE HEADER TEXT: with the header included in the file, the check fails and says TEXT.
finds() {
    rm -rf "$scratch/tree"
    mkdir "$scratch/tree"
    cp -R docs firmware models sim "$scratch/tree"
    mkdir -p "$(dirname "$scratch/tree/$1")"
    echo "#include \"$2\"" >>"$scratch/tree/$1"
    ! (cd "$scratch/tree" && "$check") 2>"$err" || fail "$1 may include $2"
    says "$3"
}

finds models/reference/join.c models/unify/bindings.h 'models/unify/ comes after models/reference/'
finds models/syntax/prolog/reader.c sim/cli/options.h 'sim/cli/ comes after models/syntax/'
finds sim/clare/engine.c models/ue/word.h 'belongs to another machine'
finds sim/loose.c models/term/term.h 'sim/loose.c is in no layer'
finds models/ue/page_memory.c models/ue/relation.h 'models/ue/page_memory'
