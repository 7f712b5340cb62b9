package org.pincer.engine.symbolic;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Chooses the linear rows s and the variables v for which most monomials of v s occur already. Such
 * a multiple ties those monomials together.
 *
 * <p>This is the reformulation-linearisation technique (RLT) of Sherali and Alameddine (1992), "A
 * new reformulation-linearization technique for bilinear programming problems".
 */
final class LinearMultiples {
  /** Each multiple is tested in every round of cuts, so their terms are limited. */
  private static final int MOST_TERMS = 5000;

  /** Multiples may bring in so many new monomials, and as many again as there were. */
  private static final int NEW_MONOMIALS = 50;

  /** An equation may lack this many monomials for each that is there; an inequality only one. */
  private static final int MISSING_PER_PRESENT = 2;

  /** Equations come first, and of each kind those that lack the least share of their monomials. */
  record Multiple(Row row, int variable, double missingShare) implements Comparable<Multiple> {
    @Override
    public int compareTo(Multiple other) {
      int byKind = Double.compare(other.row.lo(), row.lo());
      return byKind != 0 ? byKind : Double.compare(missingShare, other.missingShare);
    }
  }

  /** For each variable, those that it is multiplied by. */
  private final Map<Integer, Set<Integer>> partners = new TreeMap<>();

  private int allowed = NEW_MONOMIALS;

  private LinearMultiples() {}

  /** The last row is the objective's. The row of each multiple is s = 0 or s &lt;= 0. */
  static List<Multiple> of(Algebra algebra, List<Row> rows) {
    LinearMultiples choice = new LinearMultiples();
    boolean[] reached = algebra.reachableFromRows(rows);
    for (int id = 0; id < reached.length; id++) {
      Expr term = algebra.get(id);
      if (reached[id] && term.isQuadraticMonomial()) {
        choice.link(term.args[0].id(), term.args[term.args.length - 1].id());
        choice.allowed++;
      }
    }
    List<Multiple> candidates = new ArrayList<>();
    for (Row row : rows.subList(0, rows.size() - 1)) {
      if (row.hi() == 0 && row.expr().isAffine()) {
        choice.list(row, candidates);
      }
    }
    candidates.sort(null);
    return choice.affordable(candidates);
  }

  private void link(int i, int j) {
    partners.computeIfAbsent(i, unused -> new HashSet<>()).add(j);
    partners.computeIfAbsent(j, unused -> new HashSet<>()).add(i);
  }

  private void list(Row row, List<Multiple> candidates) {
    Expr[] terms = row.expr().terms();
    Map<Integer, Integer> present = new TreeMap<>();
    for (Expr term : terms) {
      for (int partner : partners.getOrDefault(term.id(), Set.of())) {
        present.put(partner, present.getOrDefault(partner, 0) + 1);
      }
    }
    for (Map.Entry<Integer, Integer> each : present.entrySet()) {
      int count = each.getValue();
      int missing = terms.length - count;
      if (count > 1 && missing <= (row.lo() == 0 ? MISSING_PER_PRESENT * count : 1)) {
        candidates.add(new Multiple(row, each.getKey(), missing / (double) terms.length));
      }
    }
  }

  private List<Multiple> affordable(List<Multiple> candidates) {
    List<Multiple> chosen = new ArrayList<>();
    int room = MOST_TERMS;
    for (Multiple multiple : candidates) {
      Expr[] terms = multiple.row.expr().terms();
      int missing = 0;
      for (Expr term : terms) {
        missing += partners.getOrDefault(multiple.variable, Set.of()).contains(term.id()) ? 0 : 1;
      }
      if (missing <= allowed && terms.length <= room) {
        allowed -= missing;
        room -= terms.length;
        chosen.add(multiple);
        for (Expr term : terms) {
          link(multiple.variable, term.id());
        }
      }
    }
    return chosen;
  }
}
