% Checking arguments, and the errors of ISO Prolog.

:- module(error,
          [ must_be/2, is_of_type/2, type_error/2, domain_error/2, existence_error/2,
            permission_error/3, instantiation_error/1, representation_error/1,
            resource_error/1, print_message/2
          ]).

%!  must_be(+Type, @Term) is det.
%!  is_of_type(+Type, @Term) is semidet.
%   Type is any, var, nonvar, ground, atom, atomic, string, compound, callable,
%   boolean, number, float, rational, integer, nonneg, positive_integer,
%   between(Low, High), oneof(List), pair, list, list(Type) or
%   list_or_partial_list. must_be/2 throws where is_of_type/2 fails.
must_be(Type, Term) :-
    (   is_of_type(Type, Term) -> true
    ;   Type == var -> throw(error(uninstantiation_error(Term), _))
    ;   is_unfinished(Type, Term) -> throw(error(instantiation_error, _))
    ;   Type = list(Each) -> must_be(list, Term), maplist(must_be(Each), Term)
    ;   Type == list_or_partial_list -> type_error(list, Term)
    ;   ( Type = oneof(_) ; Type = between(_, _), number(Term) ) -> domain_error(Type, Term)
    ;   type_error(Type, Term)
    ).

is_unfinished(Type, Term) :-
    ( var(Term) ; Type == ground ; Type == list, is_of_type(list_or_partial_list, Term) ).

is_of_type(any, _).
is_of_type(var, X) :- var(X).
is_of_type(nonvar, X) :- nonvar(X).
is_of_type(ground, X) :- ground(X).
is_of_type(atom, X) :- atom(X).
is_of_type(atomic, X) :- atomic(X).
is_of_type(string, X) :- string(X).
is_of_type(compound, X) :- compound(X).
is_of_type(callable, X) :- callable(X).
is_of_type(boolean, X) :- ( X == true -> true ; X == false ).
is_of_type(number, X) :- number(X).
is_of_type(float, X) :- float(X).
is_of_type(rational, X) :- rational(X).
is_of_type(integer, X) :- integer(X).
is_of_type(nonneg, X) :- integer(X), X >= 0.
is_of_type(positive_integer, X) :- integer(X), X > 0.
is_of_type(between(Low, High), X) :-
    ( integer(Low), integer(High) -> integer(X) ; number(X) ), Low =< X, X =< High.
is_of_type(oneof(List), X) :- nonvar(X), \+ \+ memberchk(X, List).
is_of_type(pair, X) :- nonvar(X), X = _-_.
is_of_type(list, X) :- is_list(X).
is_of_type(list(Type), X) :- is_list(X), maplist(is_of_type(Type), X).
is_of_type(list_or_partial_list, X) :- '$skip_list'(X, _, Tail), ( var(Tail) -> true ; Tail == [] ).

%!  type_error(+Type, @Culprit) is det.
%!  domain_error(+Domain, @Culprit) is det.
%!  existence_error(+Kind, @Culprit) is det.
%!  permission_error(+Action, +Kind, @Culprit) is det.
%!  instantiation_error(@Culprit) is det.
%!  representation_error(+Limit) is det.
%!  resource_error(+Resource) is det.
%   Throws that error.
type_error(Type, Culprit) :- throw(error(type_error(Type, Culprit), _)).
domain_error(Domain, Culprit) :- throw(error(domain_error(Domain, Culprit), _)).
existence_error(Kind, Culprit) :- throw(error(existence_error(Kind, Culprit), _)).
permission_error(Action, Kind, Culprit) :- throw(error(permission_error(Action, Kind, Culprit), _)).
instantiation_error(_) :- throw(error(instantiation_error, _)).
representation_error(Limit) :- throw(error(representation_error(Limit), _)).
resource_error(Resource) :- throw(error(resource_error(Resource), _)).

%!  print_message(+Kind, +Message) is det.
%   Prints an error term, or format(Format, Arguments), on standard error. The
%   kinds error and warning are named, and the kind silent prints nothing.
print_message(Kind, Message) :-
    (   Kind == silent
    ->  true
    ;   message_in_words(Message, Text),
        flush_output(user_output),
        (   memberchk(Kind, [error, warning])
        ->  format(user_error, '~a: ~a~n', [Kind, Text])
        ;   format(user_error, '% ~a~n', [Text])
        )
    ).

message_in_words(Message, Text) :-
    (   subsumes_term(format(_, _), Message)
    ->  Message = format(Format, Arguments), format(atom(Text), Format, Arguments)
    ;   subsumes_term(error(_, _), Message)
    ->  '$message_text'(Message, Text)
    ;   format(atom(Text), '~p', [Message])
    ).
