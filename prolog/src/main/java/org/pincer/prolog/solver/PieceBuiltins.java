package org.pincer.prolog.solver;

import static org.pincer.prolog.solver.Args.box;
import static org.pincer.prolog.solver.Args.current;
import static org.pincer.prolog.solver.Args.give;
import static org.pincer.prolog.solver.Args.system;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.localsearch.NearestPiece;
import org.pincer.engine.problem.Pieces;
import org.pincer.engine.problem.Pieces.Piece;
import org.pincer.machine.core.Builtin;
import org.pincer.machine.core.Machine;
import org.pincer.machine.term.Handle;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;
import org.pincer.prolog.clp.Intervals;

/** The builtins that give the pieces of a system as systems. They are described in kernels.pl. */
final class PieceBuiltins {
  /** A search returns to the same few pieces, and each is as large as the problem. */
  private static final int MOST_KEPT = 64;

  private final ConstraintSystem whole;
  private final Pieces pieces;
  private final Map<Piece, ConstraintSystem> kept = new LinkedHashMap<>();

  private PieceBuiltins(ConstraintSystem whole) {
    this.whole = whole;
    pieces = new Pieces(whole.problem, whole.arithmetic);
  }

  static @Nullable Builtin find(String indicator) {
    return switch (indicator) {
      case "has_pieces/1" -> (m, a) -> of(a[0]).pieces.exist();
      case "nearest_piece/3" -> (m, a) -> give(m, a[2], of(a[0]).nearest(m, box(a[1])));
      case "covering_pieces/3" ->
          (m, a) -> m.unify(a[2], of(a[0]).covering(m, current(a[0]), Terms.index(a[1])));
      case "piece_on/3" -> (m, a) -> give(m, a[2], of(a[0]).pieceOn(m, box(a[1])));
      case "is_piece_on/3" -> (m, a) -> system(a[2]).equals(of(a[0]).pieceOn(m, box(a[1])));
      default -> null;
    };
  }

  private static PieceBuiltins of(Term system) {
    ConstraintSystem s = system(system);
    PieceBuiltins kept = s.kept(PieceBuiltins.class);
    return kept != null ? kept : s.keep(new PieceBuiltins(s));
  }

  private @Nullable ConstraintSystem nearest(Machine m, double[] point) {
    // This leaves the value of each node at the point.
    whole.stated.isCertain(point);
    Piece piece = pieces.chosen(new NearestPiece(whole.problem, pieces, whole.stated::hi));
    ConstraintSystem system = piece == null ? null : systemOf(m, piece);
    return system != null && system.problem.feasible ? system : null;
  }

  private @Nullable ConstraintSystem pieceOn(Machine m, double[] box) {
    List<Piece> all = pieces.covering(box, whole.stated, 1);
    ConstraintSystem system = all.isEmpty() ? null : systemOf(m, all.get(0));
    return system != null && system.problem.feasible ? system : null;
  }

  private Term covering(Machine m, double[] box, int most) {
    List<Term> systems = new ArrayList<>();
    for (Piece piece : pieces.covering(box, whole.stated, most)) {
      systems.add(new Handle(systemOf(m, piece)));
    }
    return Terms.list(systems);
  }

  /** The piece that was used longest ago makes room. */
  private ConstraintSystem systemOf(Machine m, Piece piece) {
    ConstraintSystem system = kept.remove(piece);
    system = system != null ? system : whole.with(pieces.problemOf(piece), Intervals.store(m));
    kept.put(piece, system);
    if (kept.size() > MOST_KEPT) {
      kept.remove(kept.keySet().iterator().next());
    }
    return system;
  }
}
