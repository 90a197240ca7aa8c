# What the page says before and after its measurements. $pictures has the drawings of docs/images/.
include "html";

# A reproduction's title starts with the `name` of its paper.
def papers: [
  {name: "Morita et al.", id: "morita", authors: "Y. Morita, H. Yokota, K. Nishida and H. Itoh",
   title: "Retrieval-By-Unification Operation on a Relational Knowledge Base", place: "VLDB, 1986"},
  {name: "Wong and Williams", id: "wong", authors: "K.-F. Wong and M. H. Williams",
   title: "A Type Driven Hardware Engine for Prolog Clause Retrieval over a Large Knowledge Base",
   place: "1989"},
  {name: "Yokota et al.", id: "yokota", authors: "H. Yokota, H. Kitakami and A. Hattori",
   title: "Term Indexing for Retrieval by Unification", place: "ICOT Technical Report TR-401, 1988"},
  {name: "Henschen et al.", id: "henschen", authors: "L. J. Henschen, S. Lee, M. Murakami and Y. Morita",
   title: "On Structures for Efficient Unification Join and Select Operations",
   place: "ICOT Technical Report TR-402, 1988"},
  {name: "Ohmori and Tanaka", id: "ohmori", authors: "T. Ohmori and H. Tanaka",
   title: "A Very Large Rule/Fact Database based on rule-goal graphs", place: "University of Tokyo"}];

def cite($text):
  papers | to_entries[] | select(.value.name as $name | $text | startswith($name))
  | element("a"; {href: "#paper-\(.value.id)", title: .value.title, class: "citation"}; "[\(.key + 1)]");

def references:
  element("h2"; "The papers"),
  element("ol"; papers[] | element("li"; {id: "paper-\(.id)"};
    .authors, ". ", element("cite"; .title), ". ", .place, "."));

def picture($file; $description):
  void("img"; {alt: $description, src: ("data:image/svg+xml;base64," + ($pictures | add)[$file])});

def drawing($name; $caption):
  element("figure"; {class: "drawing"}; element("figcaption"; $caption), picture("\($name).svg"; $caption));

def introduction:
  element("p"; "kbsim simulates, clock by clock, two machines of the 1980s that searched a large ",
    "Prolog program on a disk. This page sets what their papers claim beside what kbsim measures."),
  element("p"; "A Prolog program is a list of ", element("i"; "clauses"), ", which are facts and ",
    "rules made of ", element("i"; "terms"), " such as ", element("code"; "f(X,b)"), ". A capital ",
    "letter starts a variable. Two terms ", element("i"; "unify"), " if their variables can be bound ",
    "so that they become equal: ", element("code"; "f(X,b)"), " and ", element("code"; "f(a,Y)"),
    " both become ", element("code"; "f(a,b)"), ". An ordinary index or join looks for equal values, ",
    "and so cannot find these matches."),
  element("p"; element("strong"; "ICOT's machine"), " ", cite("Morita et al."), " was designed for Japan's ",
    "Fifth Generation project. It joins two tables of terms, pairing the rows that unify. ",
    element("strong"; "CLARE"), " ", cite("Wong and Williams"), ", from Heriot-Watt University, filters ",
    "clauses as they come off the disk, so that its host need unify only the likely ones. Three more ",
    "papers ", cite("Yokota et al."), " ", cite("Henschen et al."), " ", cite("Ohmori and Tanaka"),
    " give other methods for the same work, which kbsim runs as software.");

def machines:
  element("h2"; "ICOT's machine"),
  element("p"; "Tables lie on the disks, and are read into a memory that all the engines share. A ",
    "row is a ", element("i"; "tuple"), ", and the columns to be matched are its ", element("i"; "key"), "."),
  drawing("icot-machine"; "The whole machine"),
  element("p"; "Trying every pair of tuples would be slow. So an engine first sorts each table into a ",
    element("i"; "run"), ", and then tries only the pairs whose keys start alike."),
  drawing("five-units"; "One unification engine"),
  drawing("pair-generation"; "Pair generation"),
  element("p"; "Each ", element("i"; "element"), " of the unification unit binds one variable, and ",
    "hands what is left to the next. The bindings together are the ", element("i"; "unifier"), "."),
  drawing("element"; "One element"),
  element("h2"; "CLARE"),
  element("p"; "CLARE has two filters, FS1 and FS2. Neither drops a clause that unifies with the goal. ",
    "Either may pass one that does not, which is a ", element("i"; "false drop"), "."),
  drawing("clare-machine"; "CLARE and its host"),
  element("p"; "FS2 is microprogrammed. Its datapath, the TUE, has seven operations that compare ",
    "two words, bind a variable or fetch a binding. The paper's Table 1 gives their times."),
  drawing("fs2"; "FS2"),
  drawing("tue"; "The Test Unification Engine");
