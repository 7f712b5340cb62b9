package org.pincer.model.nl;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pincer.model.tree.Expression;
import org.pincer.model.tree.Model;
import org.pincer.model.tree.Symbol;
import org.pincer.text.SourceText;

/**
 * Reads a .nl file, the form in which AMPL and other modelling systems hand a problem to a solver.
 * After its header it has segments in any order, each known by its first letter. The format is
 * David Gay's, of "Writing .nl Files", and its reference reader is the AMPL Solver Library.
 */
public final class NlReader {
  /** The bit of a suffix's kind that marks real values. */
  private static final int REAL_SUFFIX = 4;

  /** The constraints or the objectives. Each is the sum of two parts, from two segments. */
  private final class Rows {
    final String thing;
    final char key;
    final @Nullable Expression[] nonlinear;
    final @Nullable Expression[] linear;
    long entries;

    Rows(String thing, char key, int size) {
      this.thing = thing;
      this.key = key;
      nonlinear = new Expression[size];
      linear = new Expression[size];
    }

    int freshIndex(@Nullable Expression[] parts) {
      int index = in.index(thing, parts.length);
      if (parts[index] != null) {
        throw in.error(thing + " " + index + " has had this segment already");
      }
      return index;
    }

    void readNonlinear(int index) {
      in.endLine();
      nonlinear[index] = expressions.read();
    }

    void readLinear() {
      int index = freshIndex(linear);
      int count = in.count();
      in.endLine();
      linear[index] = expressions.readLinear(count);
      entries += count;
    }

    /** Without this, a file that was cut between two segments would be another model. */
    void requireEntries(int declared, char linearKey) {
      if (entries < declared) {
        throw in.error(
            in.position,
            "the " + linearKey + " segments have " + entries + " of " + declared + " entries");
      }
    }

    Expression body(int index) {
      Expression first = nonlinear[index];
      Expression second = linear[index];
      if (first == null) {
        throw in.error(in.position, "the segment " + key + index + " is missing");
      }
      return second == null ? first : Terms.sum(first, second);
    }
  }

  private final Model model = new Model();
  private final Header header;
  private final Input in;
  private final Terms terms;
  private final List<Expression> variables = new ArrayList<>();
  private final List<Symbol> symbols = new ArrayList<>();
  private final ExpressionReader expressions;
  private final Rows algebraic;
  private final Rows logical;
  private final Rows objectives;
  private final List<Bounds> domains = new ArrayList<>();
  private final List<Bounds> ranges = new ArrayList<>();
  private boolean maximises;

  private NlReader(SourceText source) {
    header = new Header(source);
    in = header.body;
    terms = new Terms(in, model);
    for (String name : Names.ofVariables(source, header)) {
      Symbol symbol = terms.declare(name, Symbol.Kind.VARIABLE);
      symbols.add(symbol);
      variables.add(Expression.reference(symbol));
    }
    expressions = new ExpressionReader(header, terms, variables);
    algebraic = new Rows("constraint", 'C', header.constraints);
    logical = new Rows("logical constraint", 'L', header.logicalConstraints);
    objectives = new Rows("objective", 'O', header.objectives);
  }

  /** The model of a file, or an InputException at its first fault. */
  public static Model read(SourceText source) {
    NlReader reader = new NlReader(source);
    while (!reader.in.isAtEnd()) {
      reader.readSegment();
    }
    reader.requireWhole();
    reader.declareUnknowns();
    reader.stateRows(Names.ofRows(source, reader.header));
    return reader.model;
  }

  private void readSegment() {
    switch (in.key()) {
      case 'C' -> algebraic.readNonlinear(algebraic.freshIndex(algebraic.nonlinear));
      case 'L' -> logical.readNonlinear(logical.freshIndex(logical.nonlinear));
      case 'O' -> readObjective();
      case 'J' -> algebraic.readLinear();
      case 'G' -> objectives.readLinear();
      case 'V' -> expressions.readDefinition();
      case 'b' -> readBounds(domains, header.variables, 0);
      case 'r' -> readBounds(ranges, header.constraints, header.variables);
      case 'x' -> skipStartValues("variable", header.variables);
      case 'd' -> skipStartValues("constraint", header.constraints);
      case 'k', 'K' -> skipColumnCounts();
      case 'S' -> skipSuffix();
      case 'F' -> refuseFunction();
      default -> throw in.error("expected a segment, such as C, O, r, b or J");
    }
  }

  private void readObjective() {
    int index = objectives.freshIndex(objectives.nonlinear);
    int sense = in.integer();
    if (sense != 0 && sense != 1) {
      throw in.error("expected 0 to minimise or 1 to maximise");
    }
    maximises |= index == 0 && sense == 1;
    objectives.readNonlinear(index);
  }

  private void readBounds(List<Bounds> all, int count, int partners) {
    if (!all.isEmpty()) {
      throw in.error("the file has had this segment already");
    }
    in.endLine();
    for (int i = 0; i < count; i++) {
      all.add(Bounds.read(in, partners));
    }
  }

  private void skipStartValues(String thing, int size) {
    int count = in.count();
    in.endLine();
    for (int i = 0; i < count; i++) {
      in.index(thing, size);
      in.skipReal();
      in.endLine();
    }
  }

  private void skipColumnCounts() {
    int count = in.count();
    in.endLine();
    for (int i = 0; i < count; i++) {
      in.integer();
      in.endLine();
    }
  }

  /** Suffixes are advice to a solver, except for those that state special ordered sets. */
  private void skipSuffix() {
    boolean real = (in.integer() & REAL_SUFFIX) != 0;
    int count = in.count();
    String name = in.name();
    if (count > 0 && (name.equals("sosno") || name.equals("sos"))) {
      throw in.error("a special ordered set (the suffix " + name + ") is not supported");
    }
    in.endLine();
    for (int i = 0; i < count; i++) {
      in.integer();
      if (real) {
        in.skipReal();
      } else {
        in.integer();
      }
      in.endLine();
    }
  }

  private void refuseFunction() {
    in.integer(); // Its index,
    in.integer(); // whether it takes strings,
    in.integer(); // and its arity.
    String name = Names.printable(in.name());
    throw in.error("the imported function " + name + " is not supported");
  }

  private void requireWhole() {
    if (domains.isEmpty() || ranges.size() < header.constraints) {
      throw in.error(in.position, "the segment " + (domains.isEmpty() ? "b" : "r") + " is missing");
    }
    algebraic.requireEntries(header.jacobianEntries, 'J');
    objectives.requireEntries(header.gradientEntries, 'G');
  }

  private void declareUnknowns() {
    for (int i = 0; i < header.variables; i++) {
      if (header.isBinary(i)) {
        domains.set(i, domains.get(i).binary());
      }
      model.unknowns.add(
          new Model.Unknown(
              symbols.get(i), header.isInteger(i), false, domains.get(i).range(), List.of()));
    }
  }

  private void stateRows(List<String> names) {
    int row = 0;
    for (int i = 0; i < header.constraints; i++) {
      Model.Place place = place(names.get(row++));
      Expression body = algebraic.body(i);
      Bounds range = ranges.get(i);
      int partner = range.partner();
      if (partner != Bounds.NONE) {
        model.constrain(
            place,
            range.complement(terms.shared(body), variables.get(partner), domains.get(partner)));
      } else if (!range.isFree()) {
        model.constrain(place, range.around(body));
      }
    }
    for (int i = 0; i < header.logicalConstraints; i++) {
      model.constrain(place(names.get(row++)), Terms.condition(logical.body(i)));
    }
    for (int i = 0; i < header.objectives; i++) {
      Expression body = objectives.body(i);
      // As with other solvers for AMPL, the first objective is the one that counts.
      if (i == 0) {
        model.optimise(place(names.get(row)), maximises, body);
      }
    }
  }

  /** The text of a row is not worth quoting, so its name stands for it. */
  private static Model.Place place(String name) {
    return new Model.Place(name, 0, 0, 0, 0);
  }
}
