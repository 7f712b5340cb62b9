% The manual of the builtins that are written in Java or compiled in line.

:- module(builtins, []).

%!  true is det.
%!  fail is failure.
%!  false is failure.

%!  ! is det.
%   Commits to this clause, and to the choices made since it was entered.

%!  ;(:Either, :Or) is nondet.
%!  ->(:If, :Then) is nondet.
%!  *->(:If, :Then) is nondet.
%   With -> only the first answer of If counts, and with *-> all do.

%!  call(:Goal) is nondet.
%!  call(:Goal, ?Extra) is nondet.
%   Calls Goal with any number of further arguments. A cut in it is local.

%!  :(+Module, :Goal) is nondet.
%   Calls Goal in Module, where its private predicates are visible too.

%!  once(:Goal) is semidet.
%!  ignore(:Goal) is det.
%   The first answer only; ignore/1 succeeds even if there is none.

%!  \+(:Goal) is semidet.
%   Goal has no answer. For constraints, that proves that there is no solution.

%!  forall(:Condition, :Action) is semidet.
%   Action holds for each answer of Condition. No binding or constraint is kept.

%!  catch(:Goal, ?Catcher, :Recovery) is nondet.
%!  throw(+Ball) is det.
%   The bindings and constraints of Goal are undone before Recovery runs.

%!  =(?X, ?Y) is semidet.
%   Unifies. On a constrained variable, this posts an equation.

%!  is(-Number, +Expression) is det.
%   Evaluates with integers, fractions and floats, which are rounded to nearest.

%!  =:=(+Left, +Right) is semidet.
%!  =\=(+Left, +Right) is semidet.
%!  <(+Left, +Right) is semidet.
%!  =<(+Left, +Right) is semidet.
%!  >(+Left, +Right) is semidet.
%!  >=(+Left, +Right) is semidet.
%   Evaluates both sides as is/2 does, and compares.

%!  var(@Term) is semidet.
%!  nonvar(@Term) is semidet.
%!  ground(@Term) is semidet.
%   A constrained variable is a variable, until its solver makes it an integer.

%!  atom(@Term) is semidet.
%!  number(@Term) is semidet.
%!  integer(@Term) is semidet.
%!  float(@Term) is semidet.
%!  atomic(@Term) is semidet.
%!  compound(@Term) is semidet.
%!  callable(@Term) is semidet.

%!  ==(@X, @Y) is semidet.
%!  \==(@X, @Y) is semidet.
%!  @<(@X, @Y) is semidet.
%!  @=<(@X, @Y) is semidet.
%!  @>(@X, @Y) is semidet.
%!  @>=(@X, @Y) is semidet.
%!  compare(?Order, @X, @Y) is semidet.
%   The standard order: variables, numbers, atoms, strings, compounds.

%!  =@=(@X, @Y) is semidet.
%   The same up to the names of variables. Constrained ones must have equal domains.

%!  functor(?Term, ?Name, ?Arity) is semidet.
%!  =..(?Term, ?List) is semidet.
%   List is the name of Term and then its arguments.

%!  copy_term(@Term, -Copy) is det.
%   The copy of a constrained variable has the same domain and no constraints.
%   Attributes are copied.

%!  term_variables(@Term, -Vars) is det.

%!  sort(+List, -Set) is det.
%!  sort(+Key, +Order, +List, -Sorted) is det.
%!  keysort(+Pairs, -Sorted) is det.
%   Key is an argument's position, or 0 for the whole. The orders @< and @> drop
%   duplicates, and @=< and @>= keep them.

%!  atom_length(+Atom, ?Length) is semidet.

%!  atom_chars(?Atom, ?Chars) is semidet.
%!  atom_codes(?Atom, ?Codes) is semidet.
%!  number_chars(?Number, ?Chars) is semidet.
%!  number_codes(?Number, ?Codes) is semidet.
%!  char_code(?Char, ?Code) is semidet.

%!  upcase_atom(+Atom, -Upper) is det.
%!  downcase_atom(+Atom, -Lower) is det.

%!  assert(:Clause) is det.
%!  asserta(:Clause) is det.
%!  assertz(:Clause) is det.
%   Adds a clause, first with asserta/1 and otherwise last. It is stored as
%   copy_term/2 would copy it.

%!  abolish(:Indicator) is det.
%   Removes a user's predicate.

%!  dynamic(:Indicators) is det.
%!  discontiguous(:Indicators) is det.
%!  multifile(:Indicators) is det.
%   Declares that clauses may change, may be apart, or may come from several files.

%!  current_input(-Stream) is det.
%!  current_output(-Stream) is det.
%!  set_input(+Stream) is det.
%!  set_output(+Stream) is det.

%!  op(+Priority, +Type, +Names) is det.
%   Priority 0 removes an operator.

%!  set_prolog_flag(+Flag, +Value) is det.
%   The flags include double_quotes (codes, chars, atom, string), unknown (error,
%   fail, warning), prefer_rationals and those of the constraint solver.
%   current_prolog_flag/2 lists them all.

%!  statistics(+Key, -Value) is det.
%   Key is inferences, cputime, runtime, walltime, or a count that the
%   constraint solver keeps. All the times are elapsed times.
