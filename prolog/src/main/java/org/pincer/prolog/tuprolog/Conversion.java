package org.pincer.prolog.tuprolog;

import it.unibo.tuprolog.core.Cons;
import it.unibo.tuprolog.core.Real;
import it.unibo.tuprolog.core.Substitution;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.pincer.machine.core.Database;
import org.pincer.machine.core.Machine;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.Flt;
import org.pincer.machine.term.Handle;
import org.pincer.machine.term.Int;
import org.pincer.machine.term.PrologError;
import org.pincer.machine.term.Rat;
import org.pincer.machine.term.Str;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;
import org.pincer.machine.term.Var;
import org.pincer.prolog.clp.IntervalVar;

/**
 * One crossing of terms between 2p-kt and the core, with the variables that correspond. Subclasses
 * choose what stands for an interval.
 */
class Conversion {
  /** Tags a 2p-kt term with the core's term that it stands for, where its value cannot tell. */
  private static final String ORIGINAL = "pincer.original";

  final Machine machine;
  private Map<it.unibo.tuprolog.core.Var, Var> inward = new LinkedHashMap<>();
  private Map<Var, it.unibo.tuprolog.core.Term> outward = new LinkedHashMap<>();

  Conversion(Machine machine) {
    this.machine = machine;
  }

  /** Makes the core's variable go out as this term. */
  final void pair(Var variable, it.unibo.tuprolog.core.Term term) {
    outward.put(variable, term);
  }

  Term toCore(it.unibo.tuprolog.core.Term term) {
    if (term.getTags().get(ORIGINAL) instanceof Term original) {
      return original;
    }
    if (term instanceof it.unibo.tuprolog.core.Var variable) {
      Var known = inward.computeIfAbsent(variable, unused -> machine.newVar());
      outward.putIfAbsent(known, variable);
      return known;
    }
    if (term instanceof it.unibo.tuprolog.core.Integer whole) {
      return new Int(new BigInteger(whole.getValue().toString()));
    }
    if (term instanceof Real real) {
      return decimal(real.getValue().toString());
    }
    if (term instanceof Cons) {
      List<Term> items = new ArrayList<>();
      it.unibo.tuprolog.core.Term rest = term;
      for (; rest instanceof Cons cell; rest = cell.getTail()) {
        items.add(toCore(cell.getHead()));
      }
      return Terms.list(items, toCore(rest));
    }
    it.unibo.tuprolog.core.Struct struct = term.castToStruct();
    return struct.getArity() == 0
        ? new Atom(struct.getFunctor())
        : new Struct(struct.getFunctor().intern(), toCore(struct.getArgs()));
  }

  final Term[] toCore(List<? extends it.unibo.tuprolog.core.Term> terms) {
    return terms.stream().map(this::toCore).toArray(Term[]::new);
  }

  /** A real of 2p-kt is a decimal, and means exactly that. */
  private static Flt decimal(String text) {
    double nearest = Double.parseDouble(text);
    boolean exact =
        Double.isFinite(nearest) && new BigDecimal(nearest).compareTo(new BigDecimal(text)) == 0;
    return exact ? new Flt(nearest) : new Flt(text);
  }

  it.unibo.tuprolog.core.Term fromCore(Term given) {
    Term term = given.deref();
    if (term instanceof Var variable) {
      it.unibo.tuprolog.core.Term known = outward.get(variable);
      if (known == null) {
        known = variable instanceof IntervalVar interval ? interval(interval) : variable(variable);
        outward.put(variable, known);
      }
      return known;
    }
    if (term instanceof Int whole) {
      it.unibo.tuprolog.core.Term number =
          it.unibo.tuprolog.core.Integer.of(whole.big().toString());
      return whole.origin() == null ? number : standingFor(whole, number);
    }
    if (term instanceof Flt real) {
      return standingFor(
          real,
          real.typed != null ? Real.of(real.typed) : real(real.value, Double.toString(real.value)));
    }
    if (term instanceof Str string) {
      return standingFor(term, it.unibo.tuprolog.core.Atom.of(string.text));
    }
    if (term instanceof Rat fraction) {
      return standingFor(term, Real.of(Double.toString(fraction.toDouble())));
    }
    if (term instanceof Handle) {
      return standingFor(term, it.unibo.tuprolog.core.Atom.of("$handle" + term.hashCode()));
    }
    if (term.is(Struct.CONS, 2)) {
      return list(term);
    }
    return it.unibo.tuprolog.core.Struct.of(Terms.name(term), fromCore(Terms.args(term)));
  }

  final List<it.unibo.tuprolog.core.Term> fromCore(Term[] terms) {
    List<it.unibo.tuprolog.core.Term> converted = new ArrayList<>();
    for (Term term : terms) {
      converted.add(fromCore(term));
    }
    return converted;
  }

  /** Throws a type error if the term is no clause. */
  final it.unibo.tuprolog.core.Clause clause(Term term) {
    it.unibo.tuprolog.core.Term converted = fromCore(term);
    if (converted instanceof it.unibo.tuprolog.core.Clause clause) {
      return clause;
    }
    if (!converted.isStruct() || term.is(":-", 2)) {
      throw PrologError.type("callable", Database.headOf(term));
    }
    return it.unibo.tuprolog.core.Fact.of(converted.castToStruct());
  }

  private it.unibo.tuprolog.core.Term list(Term list) {
    List<Struct> cells = new ArrayList<>();
    Term rest = list;
    for (; rest instanceof Struct cell && cell.is(Struct.CONS, 2); rest = cell.arg(1)) {
      if (!cells.isEmpty() && cells.get(cells.size() / 2) == cell) {
        throw PrologError.simple("representation_error", "cyclic_term");
      }
      cells.add(cell);
    }
    it.unibo.tuprolog.core.Term converted = fromCore(rest);
    for (int i = cells.size() - 1; i >= 0; i--) {
      converted = Cons.of(fromCore(cells.get(i).args[0]), converted);
    }
    return converted;
  }

  /** What stands for an interval: by default [Low,High], with every digit of both doubles. */
  it.unibo.tuprolog.core.Term interval(IntervalVar interval) {
    return it.unibo.tuprolog.core.List.of(bound(interval.lo()), bound(interval.hi()));
  }

  /** A new variable. 2p-kt copies terms by the names of their variables, so the names differ. */
  it.unibo.tuprolog.core.Term variable(Var variable) {
    it.unibo.tuprolog.core.Var fresh = it.unibo.tuprolog.core.Var.of("_G" + outward.size());
    inward.put(fresh, variable);
    return fresh;
  }

  private static it.unibo.tuprolog.core.Term bound(double value) {
    return real(value, Double.isFinite(value) ? new BigDecimal(value).toString() : "");
  }

  private static it.unibo.tuprolog.core.Term real(double value, String digits) {
    if (Double.isFinite(value)) {
      return Real.of(digits);
    }
    it.unibo.tuprolog.core.Term name =
        it.unibo.tuprolog.core.Atom.of(Double.isNaN(value) ? "nan" : "inf");
    return value < 0 ? it.unibo.tuprolog.core.Struct.of("-", name) : name;
  }

  private static it.unibo.tuprolog.core.Term standingFor(
      Term original, it.unibo.tuprolog.core.Term term) {
    return term.replaceTags(Map.of(ORIGINAL, original));
  }

  /** The present values of the variables that came in. */
  final Substitution.Unifier bindings() {
    return forOneAnswer(
        () -> {
          Map<it.unibo.tuprolog.core.Var, it.unibo.tuprolog.core.Term> bound =
              new LinkedHashMap<>();
          for (Map.Entry<it.unibo.tuprolog.core.Var, Var> entry :
              new LinkedHashMap<>(inward).entrySet()) {
            if (entry.getValue().ref != null) {
              bound.put(entry.getKey(), fromCore(entry.getValue()));
            }
          }
          return Substitution.unifier(bound);
        });
  }

  /** Makes the bindings of an answer in the core. */
  final boolean unify(Substitution answer) {
    return forOneAnswer(
        () ->
            answer.entrySet().stream()
                .allMatch(
                    bound -> machine.unify(toCore(bound.getKey()), toCore(bound.getValue()))));
  }

  /** Forgets the variables that the work meets, since backtracking will not reset them. */
  private <T> T forOneAnswer(Supplier<T> work) {
    Map<it.unibo.tuprolog.core.Var, Var> inwardBefore = new LinkedHashMap<>(inward);
    Map<Var, it.unibo.tuprolog.core.Term> outwardBefore = new LinkedHashMap<>(outward);
    try {
      return work.get();
    } finally {
      inward = inwardBefore;
      outward = outwardBefore;
    }
  }
}
