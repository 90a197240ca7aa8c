% Rules for resolution.
%
%   kbsim solve examples/ancestor.pl -q 'ancestor(smith,Who)'
%   kbsim solve examples/ancestor.pl -q 'append(Front,Back,[a,b,c])'

ancestor(Old, Young) :- parent(Old, Young).
ancestor(Old, Young) :- parent(Old, Child), ancestor(Child, Young).

parent(smith, clark).
parent(clark, turner).
parent(clark, baker).
parent(baker, hall).

append([], List, List).
append([Head | Tail], List, [Head | Rest]) :- append(Tail, List, Rest).
