package org.pincer.machine.builtin;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pincer.machine.core.Builtin;
import org.pincer.machine.core.Evaluator;
import org.pincer.machine.core.Machine;
import org.pincer.machine.core.Pattern;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.Flt;
import org.pincer.machine.term.Int;
import org.pincer.machine.term.PrologError;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;
import org.pincer.machine.term.Var;

/** The flags and statistics of a machine and of its constraint solver. */
public final class FlagBuiltins {
  private static final Map<String, Term> FIXED =
      Map.of(
          "bounded",
          Atom.FALSE,
          "max_integer",
          new Int(Long.MAX_VALUE),
          "min_integer",
          new Int(Long.MIN_VALUE),
          "max_tagged_integer",
          new Int(Evaluator.LARGEST_TAGGED),
          "min_tagged_integer",
          new Int(-Evaluator.LARGEST_TAGGED - 1),
          "integer_rounding_function",
          new Atom("toward_zero"),
          "max_arity",
          new Int(TermBuiltins.MOST_ARGUMENTS),
          "float_max",
          new Flt(Double.MAX_VALUE),
          "dialect",
          new Atom("pincer"));

  /** The values of each flag, with the default first. */
  private static final Map<String, String> CHOICES =
      Map.of(
          "double_quotes",
          "codes chars atom string",
          "unknown",
          "error fail warning",
          "char_conversion",
          "off on",
          "debug",
          "off on false true",
          "optimise",
          "false true",
          "prefer_rationals",
          "false true",
          "occurs_check",
          "false",
          "max_rational_size_action",
          "float",
          "float_overflow",
          "infinity");

  /** Programs for SWI-Prolog set these. They tune what Pincer does not have. */
  private static final List<String> WITHOUT_EFFECT =
      List.of(
          "generate_debug_info",
          "optimise_unify",
          "last_call_optimisation",
          "gc",
          "stack_limit",
          "answer_write_options",
          "debugger_write_options",
          "write_attributes",
          "verbose",
          "encoding");

  private FlagBuiltins() {}

  public static @Nullable Builtin find(String indicator) {
    return switch (indicator) {
      case "set_prolog_flag/2" -> (m, a) -> setFlag(m, Terms.atom(a[0]), a[1].deref());
      case "$create_flag/3" -> FlagBuiltins::createFlag;
      case "$flags/1" -> (m, a) -> m.unify(a[0], pairs(flags(m)));
      case "statistics/2" -> (m, a) -> m.unify(a[1], statistic(m, a[0]));
      case "$solver_work/1" ->
          (m, a) -> {
            for (String name : m.solver().statistics().keySet()) {
              return m.unify(a[0], new Atom(name));
            }
            return false;
          };
      default -> null;
    };
  }

  /** Every flag with its present value. */
  public static Map<String, Term> flags(Machine m) {
    Map<String, Term> flags = new TreeMap<>();
    flags.putAll(FIXED);
    flags.put("max_rational_size", new Atom("infinite"));
    for (Map.Entry<String, String> choice : CHOICES.entrySet()) {
      flags.put(choice.getKey(), new Atom(choice.getValue().split(" ", 2)[0]));
    }
    flags.putAll(m.flags());
    flags.putAll(m.solver().flags());
    return flags;
  }

  private static Term pairs(Map<String, Term> map) {
    List<Term> pairs = new ArrayList<>();
    for (Map.Entry<String, Term> entry : map.entrySet()) {
      pairs.add(new Struct("-", new Atom(entry.getKey()), entry.getValue()));
    }
    return Terms.list(pairs);
  }

  private static boolean setFlag(Machine m, String name, Term value) {
    if (value instanceof Var) {
      throw PrologError.instantiation();
    }
    if (FIXED.containsKey(name)) {
      throw PrologError.permission("modify", "flag", new Atom(name));
    }
    String choices = CHOICES.get(name);
    if (choices != null) {
      choose(m, name, value, choices.split(" ", 0));
    } else if (name.equals("max_rational_size")) {
      m.flags().put(name, value.is("infinite", 0) ? value : new Int(Terms.integer(value)));
    } else if (!m.solver().setFlag(name, value)) {
      if (!m.flags().containsKey(name) && !WITHOUT_EFFECT.contains(name)) {
        throw PrologError.domain("prolog_flag", new Atom(name));
      }
      keep(m, name, value);
    }
    return true;
  }

  private static boolean createFlag(Machine m, Term[] a) {
    String name = Terms.atom(a[0]);
    if (!flags(m).containsKey(name)) {
      keep(m, name, a[1]);
      return true;
    }
    for (Term option : Terms.items(a[2])) {
      if (option instanceof Struct keep && keep.is("keep", 1) && keep.arg(0).is("true", 0)) {
        return true;
      }
    }
    return setFlag(m, name, a[1].deref());
  }

  private static void keep(Machine m, String name, Term value) {
    if (!Terms.variables(value).isEmpty()) {
      throw PrologError.instantiation();
    }
    m.flags().put(name, new Pattern(value).instance(m));
  }

  /** Sets a flag whose value must be one of these atoms. */
  public static void choose(Machine m, String name, Term value, String... allowed) {
    if (!(value instanceof Atom atom) || !List.of(allowed).contains(atom.name)) {
      throw badValue(name, value);
    }
    m.flags().put(name, value);
  }

  public static PrologError badValue(String flag, Term value) {
    return PrologError.domain("flag_value", new Struct("+", new Atom(flag), value));
  }

  private static final class Readings {
    final Map<String, Long> last = new HashMap<>();
  }

  /** The milliseconds since the start, and since this key was last read. */
  private static Term sinceLast(Machine m, String key) {
    long now = (long) (m.seconds() * 1000);
    Long before = m.service(Readings.class, Readings::new).last.put(key, now);
    return Terms.list(List.of(new Int(now), new Int(before == null ? now : now - before)));
  }

  private static Term statistic(Machine m, Term key) {
    return switch (Terms.atom(key)) {
      case "inferences" -> new Int(m.inferences());
      case "cputime", "process_cputime" -> new Flt(m.seconds());
      case "runtime", "walltime" -> sinceLast(m, Terms.atom(key));
      default -> {
        Long count = m.solver().statistics().get(Terms.atom(key));
        if (count == null) {
          throw PrologError.domain("statistics_key", key);
        }
        yield new Int(count);
      }
    };
  }
}
