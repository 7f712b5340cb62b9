package org.pincer.run.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.pincer.engine.search.Box;
import org.pincer.machine.core.Machine;
import org.pincer.machine.core.Query;
import org.pincer.machine.io.Streams;
import org.pincer.machine.load.Loader;
import org.pincer.machine.term.Handle;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;
import org.pincer.model.Translation;
import org.pincer.run.Programs;
import org.pincer.text.SourceText;

/** Encloses the aliases of a model over its boxes. It takes no part in the search. */
public final class AliasValues {
  /** The bounds hold every value of the alias on the box. They cross if it has none there. */
  public record Value(String name, double lo, double hi) {
    public boolean isDefined() {
      return lo <= hi;
    }
  }

  private final Translation aliases;
  private final Machine machine = Programs.newMachine(Streams.silent());

  /** It needs a deep stack, as any reading of a model does. */
  public AliasValues(SourceText model) {
    aliases = Programs.aliases(model);
    machine.service(Loader.class).consult(aliases.program(), model.name());
  }

  public List<String> names() {
    return aliases.unknowns();
  }

  /** The value of each alias, in the order of the names. */
  public synchronized List<Value> over(Box box) {
    double[] sides = new double[2 * box.size()];
    for (int i = 0; i < box.size(); i++) {
      sides[2 * i] = box.lo(i);
      sides[2 * i + 1] = box.hi(i);
    }
    Term model = machine.newVar();
    Term bounds = machine.newVar();
    Term goal =
        new Struct(
            ",",
            new Struct(Objects.requireNonNull(aliases.outline()).predicate(), model),
            new Struct("alias_bounds", model, new Handle(sides), bounds));
    List<Value> values = new ArrayList<>();
    for (Query query = new Query(machine, goal); query.next(); ) {
      Term[] ends = Terms.args(bounds.deref());
      String name = names().get(values.size());
      values.add(new Value(name, Terms.number(ends[0]), Terms.number(ends[1])));
    }
    return values;
  }
}
