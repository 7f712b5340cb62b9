% Input and output on the current streams, and the usual ways to write a term.

:- module(io,
          [ open/3, write/1, write/2, writeln/1, writeln/2, writeq/1, writeq/2, print/1,
            print/2, write_canonical/1, write_canonical/2, write_term/2, nl/0, nl/1, tab/1,
            tab/2, put_char/1, put_code/1, put_byte/1, flush_output/0, read/1,
            read/2, read_term/2, get_code/1, peek_code/1, get_byte/1, peek_byte/1,
            get_char/1, peek_char/1, read_line_to_string/2, set_stream_position/2,
            at_end_of_stream/0, at_end_of_stream/1, read_line_to_codes/2, exists_file/1,
            stream_property/2, format/1, format/2, format/3, with_output_to/2
          ]).

%!  open(+File, +Mode, -Stream) is det.
%!  open(+File, +Mode, -Stream, +Options) is det.
%!  close(+Stream) is det.
%!  close(+Stream, +Options) is det.
%   Mode is read, write or append. The options are alias(Name), type(binary) and
%   eof_action(error). close/2 takes force(true), which hides errors.
open(File, Mode, Stream) :- open(File, Mode, Stream, []).

%!  write(@Term) is det.
%!  write(+Stream, @Term) is det.
%!  writeln(@Term) is det.
%!  writeln(+Stream, @Term) is det.
%!  writeq(@Term) is det.
%!  writeq(+Stream, @Term) is det.
%!  print(@Term) is det.
%!  print(+Stream, @Term) is det.
%!  write_canonical(@Term) is det.
%!  write_canonical(+Stream, @Term) is det.
%!  write_term(@Term, +Options) is det.
%!  write_term(+Stream, @Term, +Options) is det.
%   The options are quoted, ignore_ops, numbervars, variable_names, priority,
%   max_depth, fullstop, nl and spacing(next_argument).
write(Term) :- current_output(S), write(S, Term).
write(S, Term) :- write_term(S, Term, [numbervars(true)]).
writeln(Term) :- write(Term), nl.
writeln(S, Term) :- write(S, Term), nl(S).
writeq(Term) :- current_output(S), writeq(S, Term).
writeq(S, Term) :- write_term(S, Term, [quoted(true), numbervars(true)]).
print(Term) :- writeq(Term).
print(S, Term) :- writeq(S, Term).
write_canonical(Term) :- current_output(S), write_canonical(S, Term).
write_canonical(S, Term) :- write_term(S, Term, [quoted(true), ignore_ops(true)]).
write_term(Term, Options) :- current_output(S), write_term(S, Term, Options).

%!  nl is det.
%!  nl(+Stream) is det.
%!  tab(+Count) is det.
%!  tab(+Stream, +Count) is det.
%!  put_char(+Char) is det.
%!  put_char(+Stream, +Char) is det.
%!  put_code(+Code) is det.
%!  put_code(+Stream, +Code) is det.
%!  put_byte(+Byte) is det.
%!  put_byte(+Stream, +Byte) is det.
%!  flush_output is det.
%!  flush_output(+Stream) is det.
nl :- current_output(S), nl(S).
nl(S) :- put_char(S, '\n').
tab(Count) :- current_output(S), tab(S, Count).
tab(S, Count) :- N is Count, forall(between(1, N, _), put_char(S, ' ')).
put_char(Char) :- current_output(S), put_char(S, Char).
put_code(Code) :- current_output(S), put_code(S, Code).
put_byte(Byte) :- current_output(S), put_byte(S, Byte).
flush_output :- current_output(S), flush_output(S).

%!  read(-Term) is det.
%!  read_term(-Term, +Options) is det.
%!  read(+Stream, -Term) is det.
%!  read_term(+Stream, -Term, +Options) is det.
%   The options are variable_names, variables and singletons.
read(Term) :- read_term(Term, []).
read(S, Term) :- read_term(S, Term, []).
read_term(Term, Options) :- current_input(S), read_term(S, Term, Options).

%!  get_char(-Char) is det.
%!  get_char(+Stream, -Char) is det.
%!  peek_char(-Char) is det.
%!  peek_char(+Stream, -Char) is det.
%!  get_code(-Code) is det.
%!  get_code(+Stream, -Code) is det.
%!  peek_code(-Code) is det.
%!  peek_code(+Stream, -Code) is det.
%!  get_byte(-Byte) is det.
%!  get_byte(+Stream, -Byte) is det.
%!  peek_byte(-Byte) is det.
%!  peek_byte(+Stream, -Byte) is det.
%!  at_end_of_stream is semidet.
%!  at_end_of_stream(+Stream) is semidet.
get_code(Code) :- current_input(S), get_code(S, Code).
peek_code(Code) :- current_input(S), peek_code(S, Code).
get_byte(Byte) :- current_input(S), get_byte(S, Byte).
peek_byte(Byte) :- current_input(S), peek_byte(S, Byte).
get_char(Char) :- current_input(S), get_char(S, Char).
peek_char(Char) :- current_input(S), peek_char(S, Char).
at_end_of_stream :- current_input(S), '$at_end'(S).
at_end_of_stream(S) :- '$at_end'(S).

%!  read_line_to_codes(+Stream, -Codes) is det.
%!  read_line_to_string(+Stream, -String) is det.
%   The next line without its newline. At the end, Codes is -1 and String is end_of_file.
read_line_to_codes(S, Codes) :- ( peek_code(S, -1) -> Codes = -1 ; rest_of_line(S, Line), Codes = Line ).
read_line_to_string(S, String) :-
    read_line_to_codes(S, Codes),
    ( Codes == -1 -> String = end_of_file ; text_to_string(Codes, String) ).

rest_of_line(S, Codes) :-
    get_code(S, Code),
    ( ( Code < 0 ; Code =:= 0'\n ) -> Codes = [] ; Codes = [Code|Rest], rest_of_line(S, Rest) ).

%!  exists_file(+File) is semidet.
exists_file(File) :- '$exists_file'(File).

%!  stream_property(?Stream, ?Property) is nondet.
%   Property is input, output, mode(M), file_name(F), alias(A), type(T), position(P),
%   reposition(Bool), eof_action(A) or end_of_stream(E).
stream_property(Stream, Property) :-
    '$stream_properties'(Stream, All),
    (   \+ memberchk(Property, [ input, output, mode(_), file_name(_), alias(_), type(_), position(_),
                                 reposition(_), eof_action(_), end_of_stream(_) ])
    ->  domain_error(stream_property, Property)
    ;   member(Stream-Property, All)
    ).

%!  set_stream_position(+Stream, +Position) is det.
%   Goes on reading a file from a position that stream_property/2 gave.
set_stream_position(Stream, Position) :- '$set_position'(Stream, Position).

%!  format(+Format) is det.
%!  format(+Format, +Arguments) is det.
%!  format(+Sink, +Format, +Arguments) is det.
%   Sink is a stream, atom(A), string(S), chars(Cs) or codes(Cs).
format(Format) :- format(Format, []).
format(Format, Arguments) :- current_output(S), '$format'(S, Format, Arguments).
format(Sink, Format, Arguments) :-
    (   compound(Sink)
    ->  with_output_to(Sink, (current_output(S), '$format'(S, Format, Arguments)))
    ;   '$format'(Sink, Format, Arguments)
    ).

%!  with_output_to(+Sink, :Goal) is semidet.
with_output_to(Sink, Goal) :-
    must_be(callable, Sink),
    ( memberchk(Sink, [atom(_), string(_), chars(_), codes(_)]) -> true ; domain_error(output_sink, Sink) ),
    '$capture'(Goal, Text),
    text_to_sink(Sink, Text).

text_to_sink(atom(Text), Text).
text_to_sink(string(String), Text) :- atom_codes(Text, Codes), text_to_string(Codes, String).
text_to_sink(chars(Chars), Text) :- atom_chars(Text, Chars).
text_to_sink(codes(Codes), Text) :- atom_codes(Text, Codes).
