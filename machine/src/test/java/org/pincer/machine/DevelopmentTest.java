package org.pincer.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Expansion and conditions while loading, the tracer, topics, and the positions of streams. */
class DevelopmentTest {
  private final TestMachine prolog = new TestMachine();

  @Test
  void termsAndGoalsAreExpanded() {
    prolog.consult(
        """
        term_expansion(twice(X), [fact(X), fact(X)]).
        term_expansion(nothing, []).
        goal_expansion(double(X, Y), Y is 2*X).
        twice(a).
        nothing.
        p(Y) :- ( true -> double(2, Y) ; fail ).
        g --> [x].
        """);
    assertEquals("", prolog.messages());
    assertEquals(List.of("X = a", "X = a"), prolog.answers("fact(X)"));
    assertEquals("Y = 4", prolog.first("p(Y), phrase(g, [x]), \\+ current_predicate(nothing/0)"));
  }

  @Test
  void goalsAreExpandedWithinThePredicatesThatCallThem() {
    prolog.consult(
        """
        goal_expansion(key(X), member(X-_, [b-1, a-2])).
        p(S, N, X) :- setof(K, key(K), S), aggregate_all(count, key(_), N), call(key(X)).
        """);
    assertEquals("S = [a,b], N = 2, X = b", prolog.first("p(S, N, X)"));
  }

  @Test
  void aMissingLibraryIsNamedAsOne() {
    prolog.consult(":- use_module(library(dcg/basics)).");
    assertTrue(prolog.messages().contains("library dcg/basics does not exist"), prolog.messages());
  }

  @Test
  void onlyTheBranchWhoseConditionHoldsIsLoaded() {
    prolog.consult(
        """
        :- if(fail).
        p(1). this is no clause at all.
        :- if(true). p(2). :- else. p(3). :- endif.
        :- elif(current_op(_, _, +)).
        p(4).
        :- else.
        p(5).
        :- endif.
        end_of_file.
        p(6).
        """);
    assertEquals("", prolog.messages());
    assertEquals(List.of("X = 4"), prolog.answers("p(X)"));
    assertTrue(prolog.consult(":- if(true).\n").messages().contains("has no endif"));
    assertTrue(prolog.consult(":- else.\n").messages().contains("test.pl:1:1"));
  }

  @Test
  void aProgramMayKeepItsOwnPredicateOfALibraryName() {
    prolog.consult("setarg(a, b, c). string(mine). dif(x, x). trace.");
    assertEquals("", prolog.messages());
    assertTrue(prolog.succeeds("setarg(a, b, c), string(mine), dif(x, x), trace"));
    assertEquals("", prolog.messages());
  }

  @Test
  void theTracerShowsTheFourPortsAndKeepsCuts() {
    prolog.consult("p(1). p(2). p(3). q(X) :- p(X), X > 1, !.");
    assertEquals(List.of("X = 2"), prolog.answers("trace, q(X), notrace"));
    assertEquals(
        """
        Call: (1) q(_)
        Call: (2) p(_)
        Exit: (2) p(1)
        Call: (2) 1>1
        Fail: (2) 1>1
        Redo: (2) p(1)
        Exit: (2) p(2)
        Call: (2) 2>1
        Exit: (2) 2>1
        Exit: (1) q(2)
        """,
        prolog.messages().replaceAll("(?m)^ +", "").replaceAll("_G\\d+", "_"));
    assertTrue(prolog.succeeds("q(_)"));
    assertEquals("", prolog.messages());
  }

  @Test
  void aTopicPrintsOnlyWhileItIsOn() {
    assertTrue(
        prolog.succeeds(
            "debug(t, a, []), debug(t), debug(t, '~w', [b]), nodebug(t), debug(t, c, [])"));
    assertEquals("% b\n", prolog.messages());
  }

  @Test
  void aFileCanBeReadAgainAndKeepsItsType(@TempDir Path folder) throws IOException {
    String open = "open('" + Files.writeString(folder.resolve("f"), "one. two.") + "', read, _S";
    assertEquals(
        "A = two, B = two",
        prolog.first(
            open
                + "), read(_S, _), stream_property(_S, position(_P)), read(_S, A),"
                + " set_stream_position(_S, _P), read(_S, B)"));
    assertEquals(
        "permission_error(input,text_stream,<stream>)", prolog.error(open + "), get_byte(_S, _)"));
    assertEquals(
        "permission_error(input,past_end_of_stream,<stream>)",
        prolog.error(open + ", [eof_action(error)]), between(1, 4, _), read(_S, _), fail"));
  }
}
