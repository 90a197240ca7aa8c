% Horn clauses stored as a term relation, after Figure 1 of Morita et al. (1986). A tuple says:
% to prove the first list of goals, it is enough to prove the second. One join is one step of
% resolution:
%
%   kbsim join examples/ancestor_relation.pl -q 'kb([ancestor(smith,W)], Goals), kb(Goals, Rest)'

kb([ancestor(Old, Young) | Later], [parent(Old, Young) | Later]).
kb([ancestor(Old, Young) | Later], [parent(Old, Child), ancestor(Child, Young) | Later]).
kb([parent(smith, clark) | Later], Later).
kb([parent(clark, turner) | Later], Later).
