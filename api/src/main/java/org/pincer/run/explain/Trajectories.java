package org.pincer.run.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.pincer.engine.search.Box;
import org.pincer.machine.core.Machine;
import org.pincer.machine.core.Query;
import org.pincer.machine.io.Streams;
import org.pincer.machine.load.Loader;
import org.pincer.machine.load.Messages;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.Flt;
import org.pincer.machine.term.Handle;
import org.pincer.machine.term.Int;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;
import org.pincer.model.Translation;
import org.pincer.prolog.plot.PlotBuiltins;
import org.pincer.run.Programs;
import org.pincer.text.InputException;
import org.pincer.text.SourceText;

/** Encloses the trajectories of a model over slices of time. It takes no part in the search. */
public final class Trajectories {
  private final Translation states;
  private final Machine machine = Programs.newMachine(Streams.silent());

  /** It needs a deep stack, as any reading of a model does. */
  public Trajectories(SourceText model) {
    states = Programs.trajectories(model);
    machine.service(Loader.class).consult(states.program(), model.name());
  }

  /** The name of the time and then those of the states; none if the model has no Dynamics. */
  public List<String> names() {
    return states.unknowns();
  }

  /**
   * A box for each slice of time, which holds the trajectories of all points of an answer.
   *
   * @param positions for each side of those boxes, its place among the names
   */
  public List<Box> over(Box answer, List<Integer> positions, double from, double to) {
    Term model = machine.newVar();
    Term boxes = machine.newVar();
    Term slices =
        new Struct(
            "model_slices",
            model,
            new Handle(answer.bounds()),
            Terms.list(positions.stream().<Term>map(Int::new).toList()),
            Terms.list(List.of(new Flt(from), new Flt(to))),
            boxes);
    Term goal =
        new Struct(
            ",",
            new Struct(Objects.requireNonNull(states.outline()).predicate(), model),
            new Struct(":", new Atom("plot"), slices));
    try {
      List<Box> found = new ArrayList<>();
      for (Query query = new Query(machine, goal); query.next(); ) {
        found.addAll(PlotBuiltins.boxes(boxes.deref(), positions.size()));
      }
      return found;
    } catch (Query.Uncaught e) {
      throw new InputException(
          states.program().name() + ": error: " + Messages.describe(machine, e));
    }
  }
}
