# Markup is built only here. A string is always text and gets escaped; only {html: ...} is not.

def markup: if type == "object" then .html elif type == "array" then map(markup) | join("")
  else tostring | @html end;

def attribute_list: to_entries | map(" \(.key)=\"\(.value | markup)\"") | join("");

def void($name; $attributes): {html: "<\($name)\($attributes | attribute_list)>"};

def element($name; $attributes; children):
  {html: (void($name; $attributes).html + ([children] | markup) + "</\($name)>")};

def element($name; children): element($name; {}; children);

# On a narrow screen a "stacked" table shows each row as a block, with the headings from data-name.
def table($class; $headings; rows):
  element("div"; {class: "scrolls"};
    element("table"; {class: $class};
      element("thead"; element("tr"; $headings[] | element("th"; .))),
      element("tbody"; rows | element("tr";
        to_entries[] | element("td"; {"data-name": $headings[.key]}; .value)))));
