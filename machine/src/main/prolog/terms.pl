% Terms and atoms.

:- module(terms,
          [ arg/3, unify_with_occurs_check/2, subsumes_term/2, (\=@=)/2, numbervars/3,
            atom_concat/3, atomic_list_concat/2, sub_atom/5, atom_number/2, name/2,
            term_to_atom/2, atom_to_term/3, read_term_from_atom/3,
            char_type/2, code_type/2, current_op/3,
            current_prolog_flag/2, create_prolog_flag/3, acyclic_term/1, cyclic_term/1,
            rational/1, rational/3, term_variables/3, compound_name_arguments/3,
            compound_name_arity/3, sub_term/2, char_conversion/2, current_char_conversion/2
          ]).
:- use_module(library(control), [must_count/1]).

%!  arg(?N, +Term, ?Arg) is nondet.
arg(N, Term, Arg) :-
    (   var(N)
    ->  functor(Term, _, Arity), between(1, Arity, N)
    ;   true
    ),
    '$arg'(N, Term, Arg).

%!  compound_name_arguments(?Term, ?Name, ?Arguments) is semidet.
%!  compound_name_arity(?Term, ?Name, ?Arity) is semidet.
compound_name_arguments(Term, Name, Arguments) :- Term =.. [Name|Arguments], must_be(compound, Term).
compound_name_arity(Term, Name, Arity) :- functor(Term, Name, Arity), must_be(compound, Term).

%!  sub_term(?Part, @Term) is nondet.
sub_term(Term, Term).
sub_term(Part, Term) :- compound(Term), arg(_, Term, Arg), sub_term(Part, Arg).

%!  term_variables(@Term, -Vars, ?Tail) is det.
term_variables(Term, Vars, Tail) :- term_variables(Term, All), append(All, Tail, Vars).

%!  acyclic_term(@Term) is semidet.
%!  cyclic_term(@Term) is semidet.
acyclic_term(Term) :- '$is_acyclic'(Term).
cyclic_term(Term) :- \+ '$is_acyclic'(Term).

%!  rational(@Term) is semidet.
%!  rational(@Term, -Numerator, -Denominator) is semidet.
%   Term is an integer, or a fraction such as 1r3.
rational(X) :- '$is_rational'(X).
rational(X, Numerator, Denominator) :- rational(X), Numerator is numerator(X), Denominator is denominator(X).

%!  unify_with_occurs_check(?X, ?Y) is semidet.
unify_with_occurs_check(X, Y) :-
    (   var(X) -> bind_acyclic(X, Y)
    ;   var(Y) -> bind_acyclic(Y, X)
    ;   X =.. [Name|Xs], Y =.. [Name|Ys], unify_arguments(Xs, Ys)
    ).

unify_arguments([], []).
unify_arguments([X|Xs], [Y|Ys]) :- unify_with_occurs_check(X, Y), unify_arguments(Xs, Ys).

bind_acyclic(Var, Term) :-
    \+ ( compound(Term), term_variables(Term, Vs), member(V, Vs), V == Var ),
    Var = Term.

%!  subsumes_term(@General, @Specific) is semidet.
subsumes_term(General, Specific) :-
    \+ \+ ( term_variables(Specific, Before),
            unify_with_occurs_check(General, Specific),
            term_variables(Before, After),
            Before == After ).

%!  \=@=(@X, @Y) is semidet.
X \=@= Y :- \+ X =@= Y.

%!  numbervars(?Term, +Start, -End) is det.
numbervars(Term, Start, End) :-
    term_variables(Term, Vars),
    number_variables(Vars, Start, End).

number_variables([], N, N).
number_variables([Var|Vars], N, End) :-
    ( Var = '$VAR'(N) -> Next is N + 1 ; Next = N ),
    number_variables(Vars, Next, End).

%!  atom_concat(?A, ?B, ?Both) is nondet.
atom_concat(A, B, Both) :-
    (   nonvar(A), nonvar(B)
    ->  atomic_list_concat([A,B], '', Both)
    ;   nonvar(B)
    ->  sub_atom(Both, Before, _, 0, B), sub_atom(Both, 0, Before, _, A)
    ;   sub_atom(Both, 0, Length, After, A), sub_atom(Both, Length, After, 0, B)
    ).

%!  atomic_list_concat(+Parts, -Atom) is det.
%!  atomic_list_concat(?Parts, +Separator, ?Atom) is det.
atomic_list_concat(Parts, Atom) :- atomic_list_concat(Parts, '', Atom).

%!  sub_atom(+Atom, ?Before, ?Length, ?After, ?Sub) is nondet.
sub_atom(Atom, Before, Length, After, Sub) :-
    atom_length(Atom, Size),
    count_or_variable(Before), count_or_variable(Length), count_or_variable(After),
    ( nonvar(Sub) -> atom_length(Sub, Length) ; true ),
    ( var(Before), nonvar(Length), nonvar(After) -> Before is Size - Length - After ; true ),
    between(0, Size, Before),
    Rest is Size - Before,
    ( var(Length), nonvar(After) -> Length is Rest - After ; true ),
    between(0, Rest, Length),
    After is Rest - Length,
    '$sub_atom'(Atom, Before, Length, Sub).

count_or_variable(N) :- ( var(N) -> true ; must_count(N) ).

%!  atom_number(?Atom, ?Number) is semidet.
atom_number(Atom, Number) :-
    (   var(Atom)
    ->  number_codes(Number, Codes), atom_codes(Atom, Codes)
    ;   atom_codes(Atom, Codes),
        catch(number_codes(Read, Codes), error(syntax_error(_), _), fail),
        Number = Read
    ).

%!  name(?Atomic, ?Codes) is det.
name(Atomic, Codes) :-
    (   nonvar(Atomic)
    ->  atom_codes(Atomic, Codes)
    ;   atom_codes(Atom, Codes), ( atom_number(Atom, Number) -> Atomic = Number ; Atomic = Atom )
    ).

%!  term_to_atom(?Term, ?Atom) is semidet.
%!  atom_to_term(+Atom, -Term, -Bindings) is det.
term_to_atom(Term, Atom) :-
    (   var(Atom)
    ->  format(atom(Atom), '~q', [Term])
    ;   atom_to_term(Atom, Term, _)
    ).
atom_to_term(Atom, Term, Bindings) :- '$atom_to_term'(Atom, Term, Bindings).

%!  read_term_from_atom(+Atom, -Term, +Options) is det.
%   The options are variable_names(Names) and variables(Vars).
read_term_from_atom(Atom, Term, Options) :-
    must_be(list, Options),
    atom_to_term(Atom, Read, Names),
    maplist(atom_read_option(Read, Names), Options),
    Term = Read.

atom_read_option(Term, Names, Option) :-
    must_be(nonvar, Option),
    (   Option = variable_names(Given) -> Given = Names
    ;   Option = variables(Vars) -> term_variables(Term, Vars)
    ;   domain_error(read_option, Option)
    ).

%!  char_type(+Char, ?Type) is nondet.
%!  code_type(+Code, ?Type) is nondet.
%   Type is alpha, alnum, csym, csymf, digit, digit(Weight), space, punct,
%   white, end_of_line, graph, upper, lower, upper(Lower) or lower(Upper).
char_type(Char, Type) :-
    must_be(nonvar, Char),
    ( integer(Char) -> Code = Char ; char_code(Char, Code) ),
    ( var(Type) -> character_class(Type, Code) ; once(character_class(Type, Code)) ).
code_type(Code, Type) :-
    (   nonvar(Type), Type =.. [Case, Other], Case \== digit
    ->  Class =.. [Case, Char], char_type(Code, Class), char_code(Char, Other)
    ;   char_type(Code, Type)
    ).

character_class(digit, C) :- C >= 0'0, C =< 0'9.
character_class(digit(Weight), C) :- character_class(digit, C), Weight is C - 0'0.
character_class(alnum, C) :- ( '$is_letter'(C) -> true ; character_class(digit, C) ).
character_class(csymf, C) :- ( '$is_letter'(C) -> true ; C =:= 0'_ ).
character_class(csym, C) :- ( C =:= 0'_ -> true ; character_class(alnum, C) ).
character_class(alpha, C) :- character_class(csymf, C).
character_class(space, C) :- ( C =:= 32 -> true ; C >= 9, C =< 13 ).
character_class(white, C) :- ( C =:= 32 -> true ; C =:= 9 ).
character_class(end_of_line, C) :- ( C =:= 10 -> true ; C =:= 13 ).
character_class(graph, C) :- C > 32, C =\= 127.
character_class(punct, C) :- C > 32, C < 127, \+ character_class(alnum, C).
character_class(upper, C) :- character_class(upper(_), C).
character_class(lower, C) :- character_class(lower(_), C).
character_class(upper(Lower), C) :- char_code(Char, C), downcase_atom(Char, Lower), Lower \== Char.
character_class(lower(Upper), C) :- char_code(Char, C), upcase_atom(Char, Upper), Upper \== Char.

%!  current_op(?Priority, ?Type, ?Name) is nondet.
current_op(Priority, Type, Name) :-
    ( ( var(Priority) ; is_of_type(between(0, 1200), Priority) ) -> true ; domain_error(operator_priority, Priority) ),
    ( var(Type) -> true ; must_be(atom, Type) ),
    ( \+ memberchk(Type, [xfx, xfy, yfx, fy, fx, xf, yf]) -> domain_error(operator_specifier, Type) ; true ),
    ( var(Name) -> true ; must_be(atom, Name) ),
    '$operators'(All),
    member(op(Priority, Type, Name), All).

%!  char_conversion(+From, +To) is det.
%!  current_char_conversion(?From, ?To) is nondet.
%   While the flag char_conversion is on, From is read as To outside quotes. A file
%   that is being loaded keeps the conversions that it began with.
char_conversion(From, To) :-
    catch(maplist(char_code, [From, To], [A, B]), error(type_error(_, _), _), representation_error(character)),
    '$convert_char'(A, B).
current_char_conversion(From, To) :-
    forall(( member(Char, [From, To]), nonvar(Char) ), char_code(Char, _)),
    '$conversions'(Table),
    (   nonvar(From)
    ->  char_code(From, A), ( memberchk(A-B, Table) -> char_code(To, B) ; To = From )
    ;   member(A-B, Table), char_code(From, A), char_code(To, B)
    ).

%!  current_prolog_flag(?Flag, ?Value) is nondet.
current_prolog_flag(Flag, Value) :-
    '$flags'(All),
    ( var(Flag) -> member(Flag-Value, All) ; must_be(atom, Flag), memberchk(Flag-Value, All) ).

%!  create_prolog_flag(+Flag, +Value, +Options) is det.
%   Makes a flag of the program's own. With keep(true), one that exists keeps its value.
create_prolog_flag(Flag, Value, Options) :- '$create_flag'(Flag, Value, Options).
