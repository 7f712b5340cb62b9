package org.pincer.prolog.solver;

import static org.pincer.prolog.solver.Args.box;
import static org.pincer.prolog.solver.Args.current;
import static org.pincer.prolog.solver.Args.give;
import static org.pincer.prolog.solver.Args.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.search.Agenda;
import org.pincer.engine.search.Box;
import org.pincer.engine.search.BoxKind;
import org.pincer.engine.search.Finding;
import org.pincer.engine.search.Incumbent;
import org.pincer.engine.search.Outcome;
import org.pincer.engine.statistics.Profile;
import org.pincer.machine.core.Builtin;
import org.pincer.machine.core.Machine;
import org.pincer.machine.syntax.TermReader;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.Int;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;

/**
 * The builtins that open a search, and hand out and take back its boxes. They are described in
 * kernels.pl.
 */
final class SearchBuiltins {

  /** Keeps a mistaken index from making a strategy's memory huge. */
  private static final int MOST_SLOTS = 1 << 16;

  private SearchBuiltins() {}

  static @Nullable Builtin find(String indicator) {
    return switch (indicator) {
      case "host_options/1" -> SearchBuiltins::hostOptions;
      case "open_search/5" ->
          (m, a) -> {
            Session session =
                new Session(a[3].deref().is("host", 0) ? m.find(SearchHost.class) : null);
            session.open(m, system(a[0]), Terms.items(a[1]), a[2]);
            return give(m, a[4], session);
          };
      case "join_search/2" -> (m, a) -> give(m, a[1], new Agenda(session(a[0]).search));
      case "next_box/3" ->
          (m, a) -> {
            // So that what becomes of a box does not depend on which solver has had which before.
            system(a[1]).arithmetic.forgetMemories();
            Box next = agenda(a).next(system(a[1]).work());
            return next != null && give(m, a[2], next.bounds());
          };
      case "record_box/5" ->
          effect(
              (agenda, a) ->
                  agenda.record(
                      new Finding(
                          BoxKind.valueOf(Terms.atom(a[2]).toUpperCase(Locale.ROOT)),
                          reported(system(a[1]), box(a[3])),
                          reported(system(a[1]), box(a[4])))));
      case "defer_box/2" ->
          effect((agenda, a) -> agenda.defer(reported(system(a[1]), current(a[1]))));
      case "abandon_box/2" ->
          effect((agenda, a) -> agenda.abandon(reported(system(a[1]), current(a[1]))));
      case "declare_unbounded/2" ->
          effect((agenda, a) -> agenda.declareUnbounded(reported(system(a[1]), current(a[1]))));
      case "raise_floor/2" -> effect((agenda, a) -> agenda.raiseFloor(Terms.number(a[1])));
      case "offer_point/4" ->
          effect(
              (agenda, a) ->
                  agenda
                      .search()
                      .offer(new Incumbent(Terms.number(a[3]), reported(system(a[1]), box(a[2])))));
      case "best_value/2" -> (m, a) -> give(m, a[1], agenda(a).search().ceiling());
      case "good_enough/2" -> (m, a) -> give(m, a[1], agenda(a).search().goodEnough());
      case "search_share/2" -> (m, a) -> give(m, a[1], agenda(a).search().progress().share());
      case "search_depth/2" -> (m, a) -> m.unify(a[1], new Int(agenda(a).depth()));
      case "recall/3" -> (m, a) -> give(m, a[2], agenda(a).get(Args.below(MOST_SLOTS, a[1])));
      case "memorise/3" ->
          effect((agenda, a) -> agenda.set(Args.below(MOST_SLOTS, a[1]), Terms.number(a[2])));
      case "tally/3" ->
          (m, a) -> m.unify(a[2], new Int(agenda(a).search().tally(Args.below(MOST_SLOTS, a[1]))));
      case "put_off/1" -> effect((agenda, a) -> agenda.putOff());
      case "next_answer/3" -> SearchBuiltins::nextAnswer;
      case "finish_search/4" ->
          (m, a) -> {
            Outcome outcome = session(a[0]).finish();
            return m.unify(a[1], new Atom(outcome.ending().name().toLowerCase(Locale.ROOT)))
                && give(m, a[2], outcome.progress().optimumLo())
                && give(m, a[3], outcome.progress().optimumHi());
          };
      case "$certify_search/3" ->
          (m, a) -> {
            session(a[0]).certify(m, system(a[1]).problem, Terms.atom(a[2]));
            return true;
          };
      case "$report_answers/2" ->
          (m, a) -> {
            session(a[0]).reportTo(m.find(SearchHost.class), system(a[1]).problem);
            return true;
          };
      case "is_proved_unbounded/1" -> (m, a) -> session(a[0]).finish().unbounded();
      case "profile_search/2" -> effect(SearchBuiltins::profile);
      default -> null;
    };
  }

  private static Builtin effect(BiConsumer<Agenda, Term[]> action) {
    return (m, a) -> {
      action.accept(agenda(a), a);
      return true;
    };
  }

  private static Agenda agenda(Term[] a) {
    return Terms.handle(a[0], Agenda.class);
  }

  private static Session session(Term term) {
    return Terms.handle(term, Session.class);
  }

  /** A box without the objective's side. */
  static Box reported(ConstraintSystem system, double[] box) {
    int length = 2 * system.problem.unknowns();
    return new Box(length == box.length ? box : Arrays.copyOf(box, length));
  }

  private static boolean hostOptions(Machine m, Term[] a) {
    SearchHost host = m.find(SearchHost.class);
    List<Term> options = new ArrayList<>();
    for (String option : host == null ? List.<String>of() : host.options()) {
      options.add(new TermReader(option, m).only());
    }
    return m.unify(a[0], Terms.list(options));
  }

  private static boolean nextAnswer(Machine m, Term[] a) {
    Finding answer;
    synchronized (session(a[0]).search) {
      answer = session(a[0]).answers.poll();
    }
    return answer != null
        && m.unify(a[1], new Atom(answer.kind().name().toLowerCase(Locale.ROOT)))
        && give(m, a[2], answer.box().bounds());
  }

  /** Has the search's profile count this solver's time and operations. */
  private static void profile(Agenda agenda, Term[] a) {
    ConstraintSystem system = system(a[1]);
    Profile profile = agenda.search().profile();
    system.profile = profile;
    profile.countWith(ContractorBuiltins.hullConsistency(system)::countOperations);
  }
}
