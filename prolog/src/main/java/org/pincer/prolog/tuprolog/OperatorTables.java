package org.pincer.prolog.tuprolog;

import it.unibo.tuprolog.core.operators.Operator;
import it.unibo.tuprolog.core.operators.OperatorSet;
import it.unibo.tuprolog.core.operators.Specifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.pincer.machine.core.Machine;
import org.pincer.machine.syntax.Operators;

/** The core's operators as those of 2p-kt, and back. */
final class OperatorTables {
  private OperatorTables() {}

  static OperatorSet of(Machine machine) {
    List<Operator> all = new ArrayList<>();
    for (Operators.Operator op : machine.operators().all()) {
      all.add(
          new Operator(
              op.name(), Specifier.valueOf(op.type().toUpperCase(Locale.ROOT)), op.priority()));
    }
    return new OperatorSet(all);
  }

  static Operators.Operator toCore(Operator op) {
    return new Operators.Operator(
        op.getPriority(), op.getSpecifier().name().toLowerCase(Locale.ROOT), op.getFunctor());
  }

  static void replace(Machine machine, OperatorSet operators) {
    for (Operators.Operator op : machine.operators().all()) {
      machine.operators().define(0, op.type(), op.name());
    }
    for (Operator operator : operators) {
      Operators.Operator op = toCore(operator);
      machine.operators().define(op.priority(), op.type(), op.name());
    }
  }
}
