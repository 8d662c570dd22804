% A search space with dead ends and a solution. After section 6 of van Emden (1977).

numeral --> digit.
numeral --> digit, numeral.

digit --> [Digit], { integer(Digit) }.

% $ hornbook query search_space.pl --goal 'numeral([3, 9], [])' --search-tree
% numeral([3,9],[])
% ├─ line 3: digit([3,9],[])
% │  line 6: ✗
% └─ line 4: digit([3,9],_A)
%    line 6: numeral([9],[])
%    ├─ line 3: digit([9],[])
%    │  line 6: □
%    └─ line 4: digit([9],_A)
%       line 6: numeral([],[])
%       ├─ line 3: digit([],[])
%       │  line 6: ✗
%       └─ line 4: digit([],_A)
%          line 6: ✗
