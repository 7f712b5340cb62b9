package org.pincer.prolog.clp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.pincer.engine.arithmetic.Op;
import org.pincer.machine.term.Indicator;
import org.pincer.prolog.TestProlog;

/** The conditions of defined_where/2 agree with the engine, and a false guard lifts them. */
class DomainsTest {
  private final TestProlog prolog =
      new TestProlog()
          .consult(
              """
              :- use_module(library(domain), [defined_where/2]).

              sample(X) :- member(X, [-2, -1, -0.5, 0, 0.25, 1, 2]).

              % The second argument is a constant, or a variable that gets its value later.
              instance(Name/1, Call, X = A) :- sample(A), Call =.. [Name, X].
              instance(Name/2, Call, X = A) :- sample(A), sample(B), Call =.. [Name, X, B].
              instance(Name/2, Call, (X = A, Y = B)) :- sample(A), sample(B), Call =.. [Name, X, Y].

              has_value(Call, At) :- \\+ \\+ ( {strict(_ = Call)}, {At} ).

              said_to(Call, At) :-
                  ( defined_where(Call, C) -> \\+ \\+ ( {strict(C)}, {At} ) ; true ).

              disagrees(Function, Call-At) :-
                  instance(Function, Call, At),
                  catch(( has_value(Call, At) -> \\+ said_to(Call, At) ; said_to(Call, At) ),
                        error(domain_error(constant_whole_order, _), _), fail).
              """);

  @Test
  void everyBuiltInFunctionHasAValueJustWhereItsConditionHolds() {
    List<String> functions = new ArrayList<>(Functions.names());
    functions.removeAll(List.of("<=/2", "subset/2"));
    functions.addAll(List.of("$cot/1", "$mod/2", "$atan2/2"));
    for (Op op : Op.values()) {
      if (op.hasClass()) {
        functions.add("$" + op.name().toLowerCase(Locale.ROOT) + "/" + op.arity());
      }
    }
    for (String function : functions) {
      Indicator f = Indicator.parse(function);
      String name = "'" + f.name().replace("\\", "\\\\") + "'";
      String query =
          function.equals("./2")
              ? "sample(A), sample(B), (has_value([A,B], true) -> \\+ said_to([A,B], true) ; said_to([A,B], true))"
              : "disagrees((" + name + ")/" + f.arity() + ", Where)";
      assertEquals(
          List.of(),
          prolog.map(query, 1, found -> prolog.machine.show(found.values().iterator().next())),
          function);
    }
  }

  @Test
  void aFalseGuardExcusesAnUndefinedFunction() {
    for (String f :
        "ln(X) log2(X) log10(X) log1p(X-1) cot(X) mod(1,X) atan2(X,X) gamma(X) lgamma(X-3) gamma(0)"
            .split(" ", -1)) {
      assertEquals("false", prolog.first("{Y = " + f + "}, {X = 0}"), f);
      assertTrue(prolog.succeeds("{guard(X > 0, " + f + " > 9)}, {X = 0}"), f);
      assertEquals("false", prolog.first("{guard(X >= 0, " + f + " > 9)}, {X = 0}"), f);
    }
  }
}
