# What each reproduction is about, for a reader who has not seen its paper. No figure goes here.

def experiment($name): {
  "figure1": "One step of running a Prolog program can be done as a join. KB1 is a small program, held
    as a table. KB2 has what is left to prove after one step, and KB3 after two.",
  "pairs": "The engine writes each key as a string of symbols, and omits a pair whose strings differ
    before either reaches a variable. Family order writes a term depth first, and level order breadth
    first. Which omits more?",
  "elements": "Each element makes one binding. A pair that needs more bindings than there are elements
    goes round again on a ring, or to any idle element through a network. What do more elements gain?",
  "engines": "One join is divided among several engines, which share the page memory.",
  "sorters": "One sorter serves the two tables in turn. A second lets both be sorted at once.",
  "page-index": "If a table is sorted, a list of each page's first key tells which pages can hold a
    match. The others need not be read.",
  "speed-up": "Was the hardware worth building? Each machine runs the same queries as the fastest
    software method. The preset “period” has parts of the late 1980s. “Today” sets an FPGA against an
    estimate of a present-day processor. Below 1, the hardware loses.",
  "table1": "FS2's datapath is simulated with a delay in each component, and each operation is timed.
    The paper gives all but three of the delays. Five of the times rest on kbsim's choice of those three.",
  "levels": "A filter can compare more or less of two terms. Level 1 compares only the kinds of their
    arguments, and level 5 compares everything. Each level lets some false drops through.",
  "fs2-rate": "A disk does not wait. If FS2 falls behind, the search stops until the platter has come
    round again, and a turn is lost. Does FS2 keep up?",
  "fs1-rate": "FS1 scans an index, which has a short entry for each clause. Does a faster scan shorten a
    search?",
  "false-drops": "FS1 sees only a few bits that are hashed from a clause's arguments. So it cannot tell
    that two arguments must be equal, it ignores the last of a long list of arguments, and other
    values can set the same bits.",
  "modes": "CLARE's host can search with FS1, with FS2, with both, or in software alone. “Auto” is
    kbsim's own rule for choosing.",
  "modules": "The host can keep a small group of clauses, a module, in memory. It then need not read
    them from the disk for each search.",
  "trie-trace": "A trie is a tree in which keys that start alike share their first symbols. One
    comparison there serves many keys. The paper works through a search with it, and without.",
  "trie-search": "The paper has four shapes of table. In type A the keys differ only in their last
    symbol, and in type B also in their first. In type C they differ after the first symbol, and in
    type D throughout. How does a search grow with the table?",
  "trie-insert": "Each new tuple must be added to the trie too. This counts the memory and the steps.",
  "lattice-tree": "A lattice links each term to its more special forms, as f(X,b) to f(a,b). What fails
    to unify with the first cannot unify with the second. kbsim adds an index of its own, the tree, and
    here measures the lattice with it and without.",
  "sublattices": "A join can build a lattice for each table, or extract both from one lattice that was
    made earlier for all the data.",
  "lattice-pool": "The paper sketches a machine that joins two lattices on a pool of processors. kbsim
    has a model of its time, but no Verilog. Morita's engine is the one in ICOT's machine.",
  "blocks": "A unifier can be written as blocks: groups of subterms that must be equal, with their
    positions in braces. Lifting turns it into the unifier of a more general term.",
  "storage": "If f(X,b) is stored already, f(a,b) can be stored as just X = a. Does that save memory?",
  "outlines": "A term's outline is its symbols down to a fixed depth. Two terms whose outlines differ
    cannot unify, so that pair is eliminated.",
  "operators": "Rules can be held as a table, with their heads in one column and their bodies in
    another. Such tables can be joined and selected from. The I-operator then proves the bodies.",
  "rule-graph": "Several goals may need the same rule. A graph of goals and rules finds such a common
    expression, so that it is worked out only once.",
  "materialised": "To materialise an intermediate result is to keep it in a table. The paper does so
    only for the rules that several goals share. The other way is to keep every goal's results.",
  "rule-join": "Two tables of rules are joined on their heads, by trying every pair and by better
    methods."
}[$name] // error("scripts/report/experiments.jq says nothing about \($name)") | gsub("\\s+"; " ");
