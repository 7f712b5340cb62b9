% Loading files, and modules.

:- module(program,
          [ consult/1, '.'/2, ensure_loaded/1, include/1, use_module/1, use_module/2,
            module/2, (meta_predicate)/1, strip_module/3, current_module/1,
            (initialization)/1, (initialization)/2, make/0, exists_source/1
          ]).

%!  consult(:Files) is det.
%!  .(:File, :Files) is det.
%   Loads a file or a list of them, in place of what they defined before.
consult(Files) :- load_files_as(Files, user, consult, all).

[File|Files] :- consult(File), consult(Files).

%!  ensure_loaded(:Files) is det.
%!  include(:File) is det.
%   Loads a file unless it is loaded, or reads it as part of the present file.
ensure_loaded(Files) :- load_files_as(Files, user, ensure, all).

include(File) :- load_files_as(File, user, include, all).

%!  use_module(:Files) is det.
%!  use_module(:Files, +Imports) is det.
%   Loads a file unless it is loaded, and imports what its module exports.
%   Imports is a list of Name/Arity and Name/Arity as Alias, or except(List).
use_module(Files) :- load_files_as(Files, user, use, all).
use_module(Files, Imports) :- load_files_as(Files, user, use, Imports).

load_files_as(Given, Usual, How, Imports) :-
    strip_module(Usual:Given, Module, Files),
    (   Files == []
    ->  true
    ;   must_be(callable, Files),
        load_each(Files, Module, How, Imports)
    ).

load_each(Files, Module, How, Imports) :-
    (   Files = library(Name)
    ->  (   atom(Name), '$use_library'(Name, Module, Imports)
        ->  true
        ;   throw(error(existence_error(library, Name), _))
        )
    ;   is_list(Files), \+ ( Files = [Code|_], integer(Code) )
    ->  forall(member(File, Files), load_files_as(File, Module, How, Imports))
    ;   Files = Folder/Name
    ->  format(atom(Path), '~w/~w', [Folder, Name]), '$load'(Path, How, Module, Imports)
    ;   '$load'(Files, How, Module, Imports)
    ).

%!  exists_source(+File) is semidet.
%   consult/1 would find File, which may be library(Name).
exists_source(File) :-
    must_be(nonvar, File),
    (   File = library(Name)
    ->  atom(Name), '$has_library'(Name)
    ;   ( File = Folder/Name -> format(atom(Path), '~w/~w', [Folder, Name]) ; Path = File ),
        '$has_source'(Path)
    ).

%!  module(+Name, +Exports) is det.
%   Puts the rest of the file in a module. Exports is a list of Name/Arity,
%   Name//Arity and op(Priority, Type, Name). Operators hold everywhere.
module(Name, Exports) :-
    forall(member(op(Priority, Type, Operator), Exports), op(Priority, Type, Operator)),
    '$module'(Name, Exports).

%!  meta_predicate(:Heads) is det.
%   Declares the arguments that are goals, by 0 to 9, ^ or //, or that need a
%   module for another reason, by a colon. A call puts its module before each.
meta_predicate(Given) :-
    strip_module(Given, Module, Heads),
    (   nonvar(Heads), ( Heads = (First, Rest) ; Heads = [First|Rest] )
    ->  meta_predicate(Module:First), meta_predicate(Module:Rest)
    ;   Heads == []
    ->  true
    ;   '$meta_predicate'(Module, Heads)
    ).

%!  strip_module(:Term, -Module, -Plain) is det.
%   Plain is Term without its module prefixes, of which Module is the innermost.
strip_module(Term, Module, Plain) :- innermost_module(Term, user, Module, Plain).

innermost_module(Term, Outer, Module, Plain) :-
    (   nonvar(Term), Term = Inner:Rest, atom(Inner)
    ->  innermost_module(Rest, Inner, Module, Plain)
    ;   Module = Outer, Plain = Term
    ).

%!  current_module(?Name) is nondet.
%   True for user, and for each module that the program declares.
current_module(Name) :- '$modules'(Declared), member(Name, [user|Declared]).

%!  initialization(:Goal) is det.
%!  initialization(:Goal, +When) is det.
%   Runs Goal when its file has been read, and then halts if When is main.
initialization(Goal) :- '$after_loading'(Goal).
initialization(Goal, When) :-
    (   When == main
    ->  '$after_loading'((Goal -> halt(0) ; halt(1)))
    ;   '$after_loading'(Goal)
    ).

%!  make is det.
%   Reloads the files that have changed.
make :- '$make'.
