package org.pincer.prolog.clp;

import static org.pincer.engine.store.ConstraintSink.NONE;
import static org.pincer.prolog.clp.Functions.isCondition;

import java.util.ArrayList;
import java.util.List;
import org.pincer.engine.store.ConstraintSink;
import org.pincer.engine.store.Relation;
import org.pincer.machine.core.Machine;
import org.pincer.machine.io.Streams;
import org.pincer.machine.term.Int;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;

/** Breaks the constraints of {} into primitives. Plain variables become intervals on the way. */
public final class ConstraintCompiler {
  private static final String SUBSET_WARNING =
      "warning: in {}, A <= B means that A lies within the bounds of B;"
          + " write =< for less or equal, or subset(A, B) for this meaning";

  private final Machine machine;
  private final ConstraintSink sink;
  private final ExpressionCompiler expressions;

  /** The nodes that the present constraint has related. */
  private final List<Integer> related = new ArrayList<>();

  public ConstraintCompiler(Machine machine, ConstraintSink sink) {
    this(machine, sink, new ExpressionCompiler(machine, sink));
  }

  private ConstraintCompiler(Machine machine, ConstraintSink sink, ExpressionCompiler expressions) {
    this.machine = machine;
    this.sink = sink;
    this.expressions = expressions;
  }

  /** The sink's node for an expression. */
  public int expression(Term term) {
    return expressions.node(term);
  }

  /** The store's variables that have stood in a term as numbers, since the last call. */
  public List<Integer> instantiated() {
    return expressions.takeInstantiated();
  }

  /** The members of nested commas and lists, from left to right. The end of a list is one. */
  static List<Term> conjuncts(Term constraints) {
    List<Term> found = new ArrayList<>();
    addConjuncts(constraints, found);
    return found;
  }

  private static void addConjuncts(Term constraints, List<Term> found) {
    Term rest = constraints.deref();
    while (rest instanceof Struct pair && (pair.is(",", 2) || pair.is(Struct.CONS, 2))) {
      addConjuncts(pair.args[0], found);
      rest = pair.arg(1);
    }
    found.add(rest);
  }

  /** Asserts a constraint, or a conjunction or list of them. */
  public void constrain(Term constraints) {
    machine.stopIfInterrupted();
    Term rest = constraints.deref();
    while (rest instanceof Struct pair
        && (pair.is(",", 2) || pair.is(Struct.CONS, 2) || pair.is("and", 2))) {
      constrain(pair.args[0]);
      rest = pair.arg(1);
    }
    if (rest instanceof Struct wrapper && wrapper.is("strict", 1)) {
      new ConstraintCompiler(machine, sink, expressions.strictly()).constrain(wrapper.args[0]);
    } else if (!rest.is("true", 0)
        && !rest.is("[]", 0)
        && !(rest instanceof Struct struct && relation(struct))) {
      relate(Relation.EQUAL, expressions.operand(rest, true), sink.number(1));
    }
    connectInstantiated();
  }

  private boolean relation(Struct term) {
    Term a = term.arg(0);
    if (term.is("integer", 1) || term.is("boolean", 1)) {
      int node = expression(a);
      relate(Relation.INTEGER, node, NONE);
      if (term.is("boolean", 1)) {
        within(a, node, Terms.list(List.of(new Int(0), new Int(1))));
      }
      return true;
    }
    if (term.args.length != 2) {
      return false;
    }
    Term b = term.arg(1);
    switch (term.name) {
      case "=", "==", "=:=", "is" -> equate(a, b);
      case "=<" -> order(Relation.LESS_EQUAL, a, b);
      case ">=" -> order(Relation.LESS_EQUAL, b, a);
      case "<" -> order(Relation.LESS, a, b);
      case ">" -> order(Relation.LESS, b, a);
      case "\\==" -> relate(Relation.NOT_EQUAL, expression(a), expression(b));
      case "<>", "=\\=" -> relate(Relation.NOT_EQUAL, compared(a), compared(b));
      case "<=", "subset" -> {
        if (term.is("<=", 2) && !isClpBnr() && machine.isNews(SUBSET_WARNING)) {
          machine.service(Streams.class).report(SUBSET_WARNING);
        }
        relate(Relation.SUBSET, expression(a), expression(b));
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private void equate(Term a, Term b) {
    if (b.is(Struct.CONS, 2)) {
      within(a, expression(a), b);
    } else if (a.is(Struct.CONS, 2)) {
      within(b, expression(b), a);
    } else {
      relate(
          Relation.EQUAL,
          expressions.operand(a, isCondition(b)),
          expressions.operand(b, isCondition(a)));
    }
  }

  private boolean isClpBnr() {
    return Intervals.solver(machine).isClpBnr();
  }

  /** An operand of &lt;&gt;, which clpBNR takes to be an integer. */
  private int compared(Term term) {
    int node = expression(term);
    if (isClpBnr()) {
      sink.relate(Relation.INTEGER, node, NONE);
    }
    return node;
  }

  private void order(Relation relation, Term low, Term high) {
    relate(relation, expressions.bound(low), expressions.bound(high));
    noteBound(low, true, high);
    noteBound(high, false, low);
  }

  private void noteBound(Term variable, boolean upper, Term end) {
    if (sink == Intervals.store(machine)) {
      Intervals.solver(machine).inexactBounds.note(variable, upper, end.deref());
    }
  }

  private void within(Term term, int node, Term range) {
    List<Term> ends = ExpressionCompiler.ends(range);
    relate(Relation.LESS_EQUAL, expressions.bound(ends.get(0)), node);
    relate(Relation.LESS_EQUAL, node, expressions.bound(ends.get(1)));
    noteBound(term, false, ends.get(0));
    noteBound(term, true, ends.get(1));
  }

  private void relate(Relation relation, int a, int b) {
    sink.relate(relation, a, b);
    related.add(a);
    related.add(b == NONE ? a : b);
  }

  /** In the store, a constraint stays connected to intervals that stand in it as numbers. */
  private void connectInstantiated() {
    for (int variable : sink == Intervals.store(machine) ? instantiated() : List.<Integer>of()) {
      if (Intervals.solver(machine).connects(variable)) {
        for (int node : related) {
          sink.relate(Relation.DEFINED, variable, node);
        }
        // Each is tied to the one before, as the related nodes may be constants that tie nothing.
        related.clear();
        related.add(variable);
      }
    }
    related.clear();
  }
}
