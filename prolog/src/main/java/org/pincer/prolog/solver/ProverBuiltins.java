package org.pincer.prolog.solver;

import static org.pincer.prolog.solver.Args.give;
import static org.pincer.prolog.solver.Args.giveIndex;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pincer.checker.Interval;
import org.pincer.machine.core.Builtin;
import org.pincer.machine.core.Machine;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.Int;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;
import org.pincer.prover.Certification;
import org.pincer.prover.Certification.Attempt;
import org.pincer.prover.claims.Answer;
import org.pincer.prover.claims.Cover;
import org.pincer.prover.statement.Unfinished;
import org.pincer.prover.steps.Bisector;
import org.pincer.prover.steps.Indexes;
import org.pincer.prover.steps.Proof;

/** The builtins that take the steps of a certificate. They are described in certify/steps.pl. */
final class ProverBuiltins {
  private ProverBuiltins() {}

  static @Nullable Builtin find(String indicator) {
    return switch (indicator) {
      case "$optimum_bounds/4" ->
          (m, a) ->
              certification(a).optimises()
                  && give(m, a[2], certification(a).searchBound())
                  && give(m, a[3], certification(a).loosestBound(Terms.number(a[1])));
      case "$begin_proof/4" ->
          (m, a) -> {
            double bound = Terms.isNumber(a[1].deref()) ? Terms.number(a[1]) : Double.NaN;
            return give(m, a[3], certification(a).cover())
                && give(m, a[2], certification(a).attempt(bound));
          };
      case "$finish_proof/2" ->
          effect(a -> certification(a).finish(Terms.handle(a[1], Attempt.class)));
      case "$give_up/1" ->
          (m, a) -> {
            String place = Answer.place(proof(a).box().statement, List.of(proof(a).box().sides()));
            throw new Unfinished("the checker's rules did not exclude " + place);
          };
      case "$advance/2" -> effect(a -> attempt(a).advance(Terms.number(a[1])));
      case "$recall/3" ->
          (m, a) -> give(m, a[2], (double) attempt(a).memory.getOrDefault(Terms.atom(a[1]), 0.0));
      case "$memorise/3" ->
          effect(a -> attempt(a).memory.put(Terms.atom(a[1]), Terms.number(a[2])));
      case "$work/2" -> (m, a) -> give(m, a[1], (double) proof(a).work());
      case "$is_closed/1" -> (m, a) -> proof(a).box().isClosed();
      case "$range/4" ->
          (m, a) -> {
            Interval range = proof(a).box().range(Terms.index(a[1]));
            return give(m, a[2], range.lo) && give(m, a[3], range.hi);
          };
      case "$is_whole/2" -> (m, a) -> proof(a).box().statement.node(Terms.index(a[1])).whole();
      case "$mark/2" -> (m, a) -> give(m, a[1], proof(a).mark());
      case "$undo/2" -> effect(a -> proof(a).undo(Terms.handle(a[1], Proof.Mark.class)));
      case "$left/3" ->
          (m, a) -> give(m, a[2], proof(a).left(Terms.handle(a[1], Proof.Mark.class)));
      case "$split/4" ->
          effect(
              a ->
                  proof(a)
                      .split(Terms.index(a[1]), Terms.number(a[2]), a[3].deref().is("lower", 0)));
      case "$turn/2" -> (m, a) -> m.unify(a[1], new Atom(proof(a).turn() ? "open" : "closed"));
      case "$join/1" -> effect(a -> proof(a).join());
      case "$propagate/1" -> effect(a -> proof(a).propagate());
      case "$limits/1" -> effect(a -> proof(a).takeLimits());
      case "$exact/1" -> effect(a -> proof(a).evaluateExactly());
      case "$newton/1" -> effect(a -> proof(a).newton());
      case "$narrow_linearly/1" -> effect(a -> proof(a).narrowLinearly());
      case "$relax/1" -> effect(a -> proof(a).relaxObjective());
      case "$solve/2" ->
          (m, a) -> {
            double shortfall = proof(a).solveRelaxation();
            return !Double.isNaN(shortfall) && give(m, a[1], shortfall);
          };
      case "$separate/2" -> (m, a) -> m.unify(a[1], new Int(proof(a).separate()));
      case "$narrow_by/2" -> effect(a -> proof(a).narrowByRelaxation(a[1].deref().is("ranges", 0)));
      case "$vertex/3" ->
          (m, a) -> {
            double value = proof(a).vertex(Terms.index(a[1]));
            return Double.isFinite(value) && give(m, a[2], value);
          };
      case "$ranked/3" -> (m, a) -> m.unify(a[2], ranked(proof(a).scores(Terms.atom(a[1]))));
      case "$best/3" ->
          (m, a) -> giveIndex(m, a[2], Bisector.best(proof(a).scores(Terms.atom(a[1]))));
      case "$open_step/2" -> (m, a) -> giveIndex(m, a[1], proof(a).openStep());
      case "$near/3" -> (m, a) -> give(m, a[2], cover(a).near(proof(a).box()));
      case "$enter/3" ->
          (m, a) ->
              cover(a)
                  .enter(proof(a), List.of("claimed", "room", "reach").indexOf(Terms.atom(a[2])));
      case "$note_split/2" -> effect(a -> cover(a).noteSplit(proof(a).box()));
      case "$face/4" -> ProverBuiltins::face;
      default -> null;
    };
  }

  private static Builtin effect(Consumer<Term[]> action) {
    return (m, a) -> {
      action.accept(a);
      return true;
    };
  }

  private static Certification certification(Term[] a) {
    return Terms.handle(a[0], Certification.class);
  }

  private static Attempt attempt(Term[] a) {
    return Terms.handle(a[0], Attempt.class);
  }

  private static Proof proof(Term[] a) {
    return attempt(a).proof;
  }

  private static Cover cover(Term[] a) {
    return Terms.handle(a[1], Cover.class);
  }

  private static boolean face(Machine m, Term[] a) {
    Cover.Face face = cover(a).face(proof(a).box());
    return face != null && giveIndex(m, a[2], face.side()) && give(m, a[3], face.cut());
  }

  private static Term ranked(double[] scores) {
    List<Integer> sides = new ArrayList<>();
    for (int j = 0; j < scores.length; j++) {
      if (scores[j] > 0) {
        sides.add(j);
      }
    }
    sides.sort(Comparator.comparingDouble(j -> -scores[j]));
    return Args.list(Indexes.of(sides));
  }
}
