# The page, from the statistics of `kbsim reproduce` and what it $printed.
include "html";
include "background";
include "experiments";
include "plots";
include "timing";

def badge: element("span"; {class: "finding \(.)"}; .);
def heading: "== \(.name): \(.title)\n\n";

# The last reproduction's text is followed by a line for each, which the overview replaces.
def with_printed_text:
  . as $all | to_entries | map($all[.key + 1] as $next | .value | heading as $heading | . + {
    text: ($printed | split($heading)[1]
           | if $next then split($next | heading)[0]
             else split("\n")[:-1 - ($all | length)] | join("\n") end
           | rtrimstr("\n") | rtrimstr("\n"))});

def shell_word: if test("^[-A-Za-z0-9_./=,+]+$") then . else @sh end;

def settings:
  [.config | to_entries[] | [.key, $default[0].config[.key], .value] | select(.[1] != .[2])] as $changed
  | element("pre"; {class: "command"};
      ["kbsim", "reproduce"] + ($arguments | split("\u0000")[:-1] | map(shell_word)) | join(" ")),
    if $changed == [] then element("p"; "Every parameter has its default value.")
    else element("p"; "This is a what-if: these parameters are not at their defaults."),
         table("figures"; ["Parameter", "Default", "Here"]; $changed[])
    end;

def overview($findings):
  table("stacked overview"; ["Reproduction", "The paper", "Measured"];
    $findings[] | [[element("a"; {href: "#\(.name)"}; .name), " ", (.finding | badge)], .paper, .measured]);

def beside_paper($name):
  if $name == "table1" then
    table("figures"; ["Operation", "Paper, ns", "Measured, ns", "Cycles"];
      to_entries[] | [.key] + (.value | [
        .paper_ns,
        [.measured_ns, (select(.measured_ns != .paper_ns) | " ", ("differs" | badge))],
        .microcycles]))
  else
    [to_entries[] | select(.value | type == "object" and has("paper"))
     | [.key, element("code"; .value.paper), element("code"; .value.measured)]] as $rows
    | select($rows != []) | table("stacked"; ["Case", "The paper", "Measured"]; $rows[])
  end;

def plot:
  element("figure"; element("figcaption"; .title), picture(.file; .title));

def timing_diagrams:
  .config["clare.clock_ns"] as $clock_ns
  | element("h3"; "Timing diagrams"),
    element("p"; "Each row is a stop on the operation's routes, with every change that the timing ",
      "simulation saw. A dot is an arrival that the cycle needs. A shaded band runs from a clock ",
      "edge to the last of them, and the bands add up to the operation's time. Grey values are ",
      "left from before; D and Q are variables of the database and of the query."),
    element("div"; {class: "figures"};
      .table1 | to_entries[] | .key as $name | .value
      | element("figure";
          element("figcaption"; "\($name): measured \(.measured_ns) ns, paper \(.paper_ns) ns"),
          element("div"; {class: "scrolls"}; timing_diagram($name; $clock_ns))));

def section($finding):
  $finding.name as $name
  | element("section"; {id: $name};
      element("h2"; $finding.title, " ", cite($finding.title)),
      element("p"; {class: "about"}; experiment($name)),
      element("p"; element("code"; "kbsim reproduce \($name)"), " ", ($finding.finding | badge)),
      element("dl"; element("div"; element("dt"; "The paper"), element("dd"; $finding.paper)),
                    element("div"; element("dt"; "Measured"), element("dd"; $finding.measured))),
      ($finding.reason // empty | element("p"; {class: "reason"}; .)),
      (.[$name] | beside_paper($name)),
      element("div"; {class: "figures"}; named_plots($name) | plot),
      (select($name == "table1") | timing_diagrams),
      element("details";
        element("summary"; "All that it prints"), element("pre"; $finding.text)));

(.findings | to_entries | map(.value + {name: .key}) | with_printed_text) as $findings
| "<!DOCTYPE html>",
  (element("html"; {lang: "en"};
    element("head";
      void("meta"; {charset: "utf-8"}),
      void("meta"; {name: "viewport", content: "width=device-width, initial-scale=1"}),
      void("meta"; {"http-equiv": "Content-Security-Policy",
                    content: "default-src 'none'; img-src data:; style-src 'unsafe-inline'"}),
      element("title"; "kbsim: the papers, reproduced"),
      element("style"; {html: $style})),
    element("body";
      element("h1"; "kbsim: the papers, reproduced"),
      introduction,
      element("p"; "Go to ", element("a"; {href: "#machines"}; "the machines"), ", ",
        element("a"; {href: "#results"}; "the results"), " or ",
        element("a"; {href: "#papers"}; "the papers"), "."),
      element("div"; {id: "machines"}; machines),
      element("h2"; {id: "results"}; "The results"),
      element("p"; "Every measured figure here comes from one run of the simulator. ",
        ("reproduced" | badge), " means that the paper's result came out. ",
        ("contradicted" | badge), " means that it did not, for a reason that is stated. ",
        ("differs" | badge), " means a result that is neither the paper's nor the one that kbsim ",
        "records. ", ("measured" | badge), " means that the paper gives no result to pass or fail."),
      settings,
      overview($findings),
      section($findings[]),
      element("footer"; {id: "papers"}; references))) | markup)
