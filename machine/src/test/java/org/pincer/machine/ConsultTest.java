package org.pincer.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Loading programs, the two name spaces, listing and files. */
class ConsultTest {
  private final TestMachine prolog = new TestMachine();
  @TempDir Path folder;

  private String file(String name, String text) throws IOException {
    return "'" + Files.writeString(folder.resolve(name), text).toString().replace('\\', '/') + "'";
  }

  private List<String> reports() {
    return prolog.messages().lines().filter(line -> !line.startsWith(" ")).toList();
  }

  @Test
  void reportsEachBadClauseAndKeepsTheOthers() {
    prolog.consult(
        """
        p(1).
        p(2 3).
        p(3).
        p('open).
        p(4).
        write(_).
        q :- 1.
        :- atom_lenght(a, _).
        :- fail.
        r(Lonely, _Meant).
        p(5).
        """);
    assertEquals(
        List.of(
            "test.pl:2:5: error: syntax error: expected ',' or ')' but found '3'",
            "test.pl:4:3: error: syntax error: this quote or comment is never closed",
            "test.pl:6:1: error: no permission to modify static procedure write/1",
            "test.pl:7:1: error: expected callable but found 1",
            "test.pl:8:1: error: unknown predicate atom_lenght/2; did you mean atom_length/2?",
            "test.pl:9:1: warning: the directive failed",
            "test.pl:10:3: warning: singleton variable Lonely",
            "test.pl:11:1: warning: the clauses of p/1 are not together"),
        reports());
    assertEquals("L = [1,3,4,5]", prolog.first("findall(_X, p(_X), L)"));
  }

  @Test
  void runsDirectivesInOrderAndInitializationLast() {
    prolog.consult(
        """
        #!/usr/bin/env pincer
        :- module(m, [op(700, xfx, likes)]).
        :- initialization(forall(X likes Y, write(X-Y))).
        :- dynamic a/1, b/2.
        :- discontiguous (likes)/2.
        :- write(first), nl.
        ann likes tea.
        greeting --> [hello], who.
        who --> [world].
        bob likes ann.
        """);
    assertEquals(List.of(), reports());
    assertEquals("first\nann-teabob-ann", prolog.output());
    assertEquals("L = [hello,world]", prolog.first("\\+ a(_), \\+ b(_, _), phrase(greeting, L)"));
  }

  @Test
  void makeReloadsWhatChangedAndSurvivesADeletedFile() throws IOException {
    assertTrue(
        prolog.succeeds(
            "consult([" + file("a.pl", "a.") + "," + file("b.pl", "b(1). old.") + "])"));
    Files.delete(folder.resolve("a.pl"));
    file("b.pl", "b(2).");
    Files.setLastModifiedTime(folder.resolve("b.pl"), FileTime.fromMillis(1000));
    assertEquals(List.of("X = 2"), prolog.answers("make, a, b(X)"));
    assertEquals("existence_error(procedure,old/0)", prolog.error("old"));
  }

  @Test
  void findsFilesBesideTheOneBeingLoadedAndLoadsThemOnce() throws IOException {
    file("part.pl", ":- write(loaded).");
    String main = file("main.pl", ":- ensure_loaded(part). :- ensure_loaded(part).");
    assertTrue(prolog.succeeds("consult(" + main + ")"));
    assertEquals("loaded", prolog.output());
  }

  @Test
  void aFileThatIncludesItselfIsAnError() throws IOException {
    assertTrue(prolog.succeeds("consult(" + file("loop.pl", ":- include(loop).") + ")"));
    assertTrue(prolog.messages().contains("files load each other without end"));
  }

  @Test
  void usersPredicatesHideTheLibrarysWithoutChangingIt() {
    prolog.consult(
        """
        append(_, _, mine).
        member(mine, _).
        name_singleton(_) :- throw(called).
        call_append(X) :- append([], [], X).
        """);
    assertEquals(List.of(), reports());
    assertEquals("X = mine, Y = mine", prolog.first("call_append(X), call(append([], []), Y)"));
    assertEquals("L = [mine]", prolog.first("maplist(member, L, [a])"));
    assertEquals("L = [1,2]", prolog.first("union([1], [2], L)"));
    // This passes a library goal as data.
    assertTrue(prolog.succeeds("portray_clause(f(_))"));
    assertEquals("L = [a]", prolog.first("abolish(append/3), append([], [a], L)"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "write(_)",
        "nl",
        "length(_, _)",
        "clause(_, _)",
        "_ \\= _",
        "atom(_)",
        "call(_)",
        "sub_atom(_, _, _, _, _)"
      })
  void corePredicatesCannotBeRedefined(String head) {
    prolog.consult(head + " :- fail.");
    assertTrue(prolog.messages().contains("no permission to modify"));
  }

  @Test
  void staticClausesCannotBeChanged() {
    prolog.consult("p(1).");
    assertEquals("permission_error(modify,static_procedure,p/1)", prolog.error("assertz(p(2))"));
    assertEquals("permission_error(modify,static_procedure,p/1)", prolog.error("retract(p(1))"));
    assertEquals(
        "permission_error(modify,static_procedure,length/2)",
        prolog.error("retract(length(_, _))"));
    // A program may have a last/2 of its own, and has no clause for it yet.
    assertEquals("false", prolog.first("retract(last(_, _))"));
    assertEquals("X = 1", prolog.first("p(X), last([X], X)"));
  }

  @Test
  void listingGivesBackAProgramInTheUsualLayout() {
    String program =
        """
        :- dynamic p/2.

        p('A b', [1, 2|_]).
        p(A, B) :-
            (   A > 0
            ->  B is A+1,
                !
            ;   (   q(A)
                ;   true
                ),
                \\+q(B)
            ),
            B = # .

        """;
    assertTrue(prolog.consult(program).succeeds("listing(p)"));
    assertEquals(program, prolog.output());
  }

  @Test
  void writesAndReadsFiles() throws IOException {
    String name = file("data.txt", "");
    assertTrue(
        prolog.succeeds(
            "open("
                + name
                + ", write, S, [alias(log)]), format(log, '~q.~nline~n', [f('é x', \"a\")]), close(S),"
                + "open("
                + name
                + ", append, T), set_output(T), put_char(z), close(T), write(back)"));
    assertEquals("back", prolog.output());
    assertEquals("f('é x',[97]).\nline\nz", Files.readString(folder.resolve("data.txt")));
    assertEquals(
        "T = f('é x',[97]), L = line, P = z, C = z, E = end_of_file",
        prolog.first(
            "open("
                + name
                + ", read, _S), read(_S, T), read_line_to_codes(_S, _L), atom_codes(L, _L),"
                + "peek_char(_S, P), get_char(_S, C), at_end_of_stream(_S), read(_S, E), close(_S)"));
  }

  @Test
  void binaryFilesKeepEveryByte() throws IOException {
    String name = file("data.bin", "");
    assertTrue(
        prolog.succeeds(
            "open("
                + name
                + ", write, S, [type(binary)]), forall(between(0, 255, B), put_byte(S, B)), close(S),"
                + "open("
                + name
                + ", read, T, [type(binary)]), forall(between(0, 255, B), get_byte(T, B)), get_byte(T, -1)"));
    assertEquals(256, Files.size(folder.resolve("data.bin")));
  }
}
