package org.pincer.prolog.clp;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;
import org.pincer.engine.arithmetic.External;
import org.pincer.engine.arithmetic.Op;
import org.pincer.engine.store.ConstraintSink;
import org.pincer.engine.symbolic.Formulas;
import org.pincer.machine.core.Machine;
import org.pincer.machine.term.Handle;
import org.pincer.machine.term.Int;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Var;

/**
 * The formulas inside a quantifier or a system of differential equations. What they take from
 * outside becomes the arguments of a call, which is written '$call'(Chain). A chain is the handle
 * of an external function, or '$argument'(Chain, Term).
 */
@SuppressWarnings("ReferenceEquality") // Sharing is a matter of identity.
final class Scope {
  final Formulas formulas;
  final ConstraintCompiler compiler;

  private final Machine machine;
  private final List<Term> bound;
  private final boolean takesUnknowns;
  private final IdentityHashMap<Term, Term> closed = new IdentityHashMap<>();
  private final List<Term> arguments = new ArrayList<>();
  private final List<Term> parameters = new ArrayList<>();

  /**
   * Takes the variables that it binds.
   *
   * @param takesUnknowns whether calls and ranges that hold none of them become arguments too
   */
  Scope(Machine machine, List<Term> bound, boolean takesUnknowns) {
    this.machine = machine;
    this.bound = bound;
    this.takesUnknowns = takesUnknowns;
    formulas = new Formulas(Intervals.store(machine));
    compiler = new ConstraintCompiler(machine, formulas);
  }

  /** Notes the arguments of a term, and gives it with parameters in their place. */
  Term close(Term term) {
    Term known = closed.get(term);
    if (known != null || bound.contains(term)) {
      return known != null ? known : term;
    }
    Term result = term;
    if (term instanceof Struct struct) {
      boolean unknown = struct.is("$call", 1) || struct.is(Struct.CONS, 2);
      result =
          takesUnknowns && unknown && !contains(struct, bound::contains)
              ? parameterFor(term)
              : closeParts(struct);
    } else if (term instanceof Var) {
      result = parameterFor(term);
    } else if (Intervals.origin(machine, term) != ConstraintSink.NONE) {
      // A number that was an interval keeps its ties as an argument that nothing reads.
      parameterFor(term);
    }
    closed.put(term, result);
    return result;
  }

  private Term closeParts(Struct struct) {
    Term[] parts = new Term[struct.args.length];
    for (int i = 0; i < parts.length; i++) {
      // In a list, or beside an equals sign, a list is no number.
      boolean plainList =
          struct.arg(i).is(Struct.CONS, 2)
              && (struct.is(Struct.CONS, 2) ? i == 1 : Functions.primitive(struct) == Op.EQUAL);
      parts[i] = plainList ? closeParts((Struct) struct.arg(i)) : close(struct.arg(i));
    }
    return new Struct(struct.name, parts);
  }

  /** Whether some subterm passes a test. */
  static boolean contains(Term term, Predicate<Term> test) {
    return Ties.subterms(List.of(term)).stream().anyMatch(test);
  }

  private Term parameterFor(Term argument) {
    Term parameter = machine.newVar();
    arguments.add(argument);
    parameters.add(parameter);
    return parameter;
  }

  int argumentCount() {
    return arguments.size();
  }

  /** Makes the parameters the next variables of the formulas. */
  void declareParameters() {
    parameters.forEach(compiler::expression);
  }

  void declareBound() {
    bound.forEach(compiler::expression);
  }

  /** Whether compiling has made a variable of its own, as a range with unknown ends does. */
  boolean hasOwnVariable() {
    return formulas.variableCount() > bound.size() + parameters.size();
  }

  /** The term for a call, with these arguments before its own. */
  Term call(External function, Term... first) {
    List<Term> all = new ArrayList<>(List.of(first));
    all.addAll(arguments);
    return callTerm(function, all);
  }

  static Term callTerm(External function, List<Term> arguments) {
    Term chain = new Handle(function);
    for (Term argument : arguments) {
      chain = new Struct("$argument", chain, argument);
    }
    return new Struct("$call", chain);
  }

  /** Gives a scope with no argument the one that a call needs. */
  void needArgument() {
    if (arguments.isEmpty()) {
      parameterFor(new Int(0));
    }
  }
}
