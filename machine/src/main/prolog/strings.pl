% Strings. Wherever one is read, any text will do: an atom, a number, or a list of
% codes or characters. So "abc" works whatever the flag double_quotes says.

:- module(strings,
          [ atom_string/2, string_to_atom/2, number_string/2, term_string/2, string_chars/2,
            string_codes/2, string_length/2, string_code/3, string_concat/3, text_concat/3,
            sub_string/5, string_lower/2, string_upper/2, normalize_space/2, string_lines/2
          ]).

%!  string(@Term) is semidet.
%!  text_to_string(+Text, ?String) is semidet.

%!  split_string(+Text, +Separators, +Padding, -Fields) is det.
%   Splits at each character of Separators, and strips those of Padding from both
%   ends of each field.
%   ?- split_string("3; 4", ";", " ", Fields).

%!  atom_string(?Atom, ?String) is semidet.
%!  string_to_atom(?String, ?Atom) is semidet.
%!  number_string(?Number, ?String) is semidet.
%!  term_string(?Term, ?String) is semidet.
%!  string_chars(?String, ?Chars) is semidet.
%!  string_codes(?String, ?Codes) is semidet.
%   Converts whichever is given. number_string/2 fails if the text is no number.
atom_string(Atom, String) :- ( var(Atom) -> text_as_atom(String, Atom) ; text_to_string(Atom, String) ).
string_to_atom(String, Atom) :- atom_string(Atom, String).
number_string(Number, String) :-
    ( var(String) -> must_be(number, Number), text_to_string(Number, String) ; '$read_number'(String, Number) ).
term_string(Term, String) :-
    ( var(String) -> format(string(String), '~q', [Term]) ; atom_to_term(String, Term, _) ).
string_chars(String, Chars) :-
    ( var(String) -> text_to_string(Chars, String) ; text_to_string(String, Text), atom_chars(Text, Chars) ).
string_codes(String, Codes) :-
    ( var(String) -> text_to_string(Codes, String) ; text_to_string(String, Text), atom_codes(Text, Codes) ).

text_as_atom(Text, Atom) :- text_to_string(Text, String), atomic_list_concat([String], Atom).

%!  string_length(+String, ?Length) is semidet.
%!  string_code(+Index, +String, ?Code) is semidet.
%   Index counts from 1.
string_length(String, Length) :- text_to_string(String, Text), atom_length(Text, Length).
string_code(Index, String, Code) :-
    Index >= 1,
    Before is Index - 1,
    sub_string(String, Before, 1, _, Char),
    atom_codes(Char, [Code]).

%!  string_concat(?A, ?B, ?Both) is nondet.
%!  text_concat(?A, ?B, ?Both) is nondet.
%   The second makes atoms, unless it is given a string.
string_concat(A, B, Both) :-
    maplist(given_as_atom, [A, B, Both], [X, Y, Z]),
    atom_concat(X, Y, Z),
    maplist(found_as_string, [A, B, Both], [X, Y, Z]).
text_concat(A, B, Both) :-
    (   member(Text, [A, B, Both]), string(Text)
    ->  string_concat(A, B, Both)
    ;   maplist(given_as_atom, [A, B, Both], [X, Y, Z]),
        atom_concat(X, Y, Z),
        maplist(found_as_atom, [A, B, Both], [X, Y, Z])
    ).

given_as_atom(Text, Atom) :- ( var(Text) -> true ; text_as_atom(Text, Atom) ).
found_as_string(Text, Atom) :- ( var(Text) -> atom_codes(Atom, Codes), text_to_string(Codes, Text) ; true ).
found_as_atom(Text, Atom) :- ( var(Text) -> Text = Atom ; true ).

%!  sub_string(+String, ?Before, ?Length, ?After, ?Sub) is nondet.
sub_string(String, Before, Length, After, Sub) :-
    text_as_atom(String, Whole),
    given_as_atom(Sub, Part),
    sub_atom(Whole, Before, Length, After, Part),
    found_as_string(Sub, Part).

%!  string_lower(+String, ?Lower) is semidet.
%!  string_upper(+String, ?Upper) is semidet.
string_lower(String, Lower) :- text_to_string(String, Text), downcase_atom(Text, Atom), text_to_string(Atom, Lower).
string_upper(String, Upper) :- text_to_string(String, Text), upcase_atom(Text, Atom), text_to_string(Atom, Upper).

%!  normalize_space(+Sink, +Text) is det.
%   Writes the words of Text with one space between them. Sink is as for format/3.
normalize_space(Sink, Text) :-
    split_string(Text, ' \t\r\n', ' \t\r\n', Words),
    atomic_list_concat(Words, ' ', Joined),
    format(Sink, '~a', [Joined]).

%!  string_lines(?String, ?Lines) is semidet.
%   String is Lines, each with a newline after it. The last newline may be missing.
string_lines(String, Lines) :-
    (   var(String)
    ->  with_output_to(string(String), forall(member(Line, Lines), ( text_as_atom(Line, Text), writeln(Text) )))
    ;   split_string(String, '\n', '', Fields),
        ( append(Ended, [Last], Fields), string_length(Last, 0) -> Lines = Ended ; Lines = Fields )
    ).
