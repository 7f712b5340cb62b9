package org.pincer.prolog.tuprolog;

import it.unibo.tuprolog.core.operators.Operator;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pincer.machine.core.Machine;
import org.pincer.machine.syntax.Operators;

/** The operators that libraries and op/3 directives brought, which go again with them. */
final class LentOperators {
  private final Machine machine;
  private final Libraries libraries;
  private final KnowledgeBase knowledge;
  private final List<Operators.Operator> initial;
  private final Set<Operators.Operator> lent = new HashSet<>();

  LentOperators(Machine machine, Libraries libraries, KnowledgeBase knowledge) {
    this.machine = machine;
    this.libraries = libraries;
    this.knowledge = knowledge;
    initial = machine.operators().all();
  }

  /** Takes over the table of another solver. */
  void copy(LentOperators other) {
    OperatorTables.replace(machine, OperatorTables.of(other.machine));
    lent.addAll(other.lent);
  }

  void lend(Iterable<Operator> operators) {
    for (Operator operator : operators) {
      Operators.Operator op = OperatorTables.toCore(operator);
      lent.add(op);
      define(op);
    }
  }

  /** The operators that a directive defines, if it is a well-formed op/3. */
  static List<Operator> of(it.unibo.tuprolog.core.Clause directive) {
    List<Operator> operators = new ArrayList<>();
    if (directive.getBody() instanceof it.unibo.tuprolog.core.Struct op
        && op.getFunctor().equals("op")
        && op.getArity() == 3) {
      it.unibo.tuprolog.core.Term names = op.get(2);
      for (it.unibo.tuprolog.core.Term name :
          names.isCons() ? names.castToList().toList() : List.of(names)) {
        Operator operator =
            Operator.fromTerm(it.unibo.tuprolog.core.Struct.of("op", op.get(0), op.get(1), name));
        if (operator != null) {
          operators.add(operator);
        }
      }
    }
    return operators;
  }

  /** Takes back those whose library or directive is gone, and restores what they had replaced. */
  void recall() {
    List<Operator> backed = new ArrayList<>();
    libraries.added().forEach(library -> backed.addAll(library.getOperators()));
    knowledge.ledger.directives().forEach(entry -> backed.addAll(of(knowledge.stated(entry))));
    List<Operators.Operator> wanted = new ArrayList<>(initial);
    backed.forEach(operator -> wanted.add(OperatorTables.toCore(operator)));
    Set<Operators.Operator> gone = new HashSet<>(lent);
    wanted.forEach(gone::remove);
    lent.removeAll(gone);
    List<Operators.Operator> present = machine.operators().all();
    for (Operators.Operator op : gone) {
      if (op.priority() == 0 || present.contains(op)) {
        machine.operators().define(0, op.type(), op.name());
        wanted.stream().filter(other -> other.name().equals(op.name())).forEach(this::define);
      }
    }
  }

  private void define(Operators.Operator op) {
    machine.operators().define(op.priority(), op.type(), op.name());
  }
}
