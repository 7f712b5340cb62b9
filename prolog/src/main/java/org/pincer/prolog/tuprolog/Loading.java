package org.pincer.prolog.tuprolog;

import it.unibo.tuprolog.core.Clause;
import it.unibo.tuprolog.core.Struct;
import it.unibo.tuprolog.core.Term;
import it.unibo.tuprolog.solve.Solution;
import it.unibo.tuprolog.solve.exception.LogicError;
import it.unibo.tuprolog.solve.exception.ResolutionException;
import it.unibo.tuprolog.solve.exception.warning.InitializationIssue;
import it.unibo.tuprolog.theory.Theory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pincer.machine.core.Machine;
import org.pincer.machine.core.Modules;
import org.pincer.machine.core.Predicate;
import org.pincer.machine.core.Rule;
import org.pincer.prolog.tuprolog.Ledger.Entry;
import org.pincer.prolog.tuprolog.Ledger.Source;

/** One load of theories. Directives run in order, and initialization goals last. */
final class Loading {
  private final CoreSolver solver;
  private final Machine machine;
  private final KnowledgeBase knowledge;

  /** The theories that dynamic/1 and static/1 directives choose, by Name/Arity. */
  private final Map<String, Source> declared = new HashMap<>();

  /** The predicates that were dynamic before, which says nothing of where new clauses go. */
  private final Set<Predicate> dynamicBefore = new HashSet<>();

  /** The directives whose work is done, because the original of a copy ran them. */
  private final Set<Clause> done = Collections.newSetFromMap(new IdentityHashMap<>());

  private final List<Supplier<Struct>> afterwards = new ArrayList<>();

  Loading(CoreSolver solver) {
    this.solver = solver;
    machine = solver.machine;
    knowledge = solver.knowledge;
    machine.modules().programPredicates().stream()
        .filter(predicate -> predicate.dynamic)
        .forEach(dynamicBefore::add);
    noteDeclarations();
  }

  private void noteDeclarations() {
    declared.clear();
    knowledge.ledger.directives().forEach(entry -> declare(knowledge.stated(entry).getBody()));
  }

  void inherit(KnowledgeBase original) {
    original.ledger.directives().forEach(entry -> done.add(original.stated(entry)));
  }

  void append(Theory theory, Source usual) {
    theory.forEach(clause -> add(clause, usual));
  }

  /** Turns one of the theories into another, by removing, adding and moving only what differs. */
  void change(Source source, Theory after) {
    List<Clause> wanted = new ArrayList<>();
    after.forEach(wanted::add);
    KeptClauses kept = new KeptClauses(machine, knowledge.ledger.snapshot(source).get(), wanted);
    knowledge.remove(kept.removed());
    noteDeclarations();
    for (int i = 0; i < wanted.size(); i++) {
      Entry same = kept.at(i);
      if (same == null) {
        add(wanted.get(i), source);
      } else {
        same.stated = wanted.get(i);
        knowledge.moveLast(same);
      }
    }
  }

  /** Runs the initialization goals. */
  void finish() {
    afterwards.forEach(goal -> run(goal.get()));
  }

  private void add(Clause clause, Source usual) {
    if (!clause.isRule()) {
      knowledge.ledger.addDirective(clause, usual, true);
      declare(clause.getBody());
      if (!done.contains(clause)) {
        obey(clause);
      }
      return;
    }
    Rule rule = knowledge.rule(clause, solver.libraries.isBare());
    Predicate owner = knowledge.owner(rule);
    Struct head = clause.castToRule().getHead();
    Source source =
        owner.module == machine.modules().user
            ? declared.get(head.getFunctor() + "/" + head.getArity())
            : null;
    if (source == null) {
      source = owner.dynamic && !dynamicBefore.contains(owner) ? Source.DYNAMIC : usual;
    }
    knowledge.add(owner, rule, clause, source, true);
  }

  private void declare(Term goal) {
    if (goal instanceof Struct struct) {
      switch (struct.getFunctor() + "/" + struct.getArity()) {
        case ",/2" -> struct.getArgs().forEach(this::declare);
        case "dynamic/1" -> declare(struct.get(0), Source.DYNAMIC);
        case "static/1" -> declare(struct.get(0), Source.STATIC);
        default -> {}
      }
    }
  }

  private void declare(Term names, Source source) {
    if (names.isTuple() || names.isCons()) {
      names.castToStruct().getArgs().forEach(name -> declare(name, source));
    } else if (names.isIndicator() && names.castToIndicator().isWellFormed()) {
      it.unibo.tuprolog.core.Indicator name = names.castToIndicator();
      declared.put(name.getIndicatedName() + "/" + name.getIndicatedArity(), source);
    }
  }

  /** The directives that 2p-kt knows need no builtins. Any other is a goal. */
  private void obey(Clause directive) {
    Struct goal = callable(directive.getBody());
    boolean bare = solver.libraries.isBare();
    String name = goal.getFunctor() + "/" + goal.getArity();
    switch (isOfProgram(goal) && !bare ? "" : name) {
      case "initialization/1" -> afterwards.add(() -> callable(goal.get(0)));
      // What is no goal is for Pincer's solve/1, such as a contractor.
      case "solve/1" ->
          afterwards.add(() -> bare || isGoal(goal.get(0)) ? callable(goal.get(0)) : goal);
      case "load/1" -> run(Struct.of("consult", goal.get(0)));
      case "include/1" -> run(bare ? Struct.of("consult", goal.get(0)) : goal);
      case "static/1" -> {}
      case "dynamic/1" -> {
        if (!bare) {
          run(goal);
        }
      }
      case "op/3" -> {
        if (bare || run(goal)) {
          solver.operators.lend(LentOperators.of(directive));
        }
      }
      case "set_flag/2", "set_prolog_flag/2" -> setFlag(goal);
      default -> run(goal);
    }
  }

  private static Struct callable(Term goal) {
    return goal instanceof Struct plain ? plain : Struct.of("call", goal);
  }

  private @Nullable Predicate find(Struct goal) {
    Modules modules = machine.modules();
    return modules.find(modules.user, goal.getFunctor().intern(), goal.getArity());
  }

  private boolean isOfProgram(Struct goal) {
    Predicate predicate = find(goal);
    return predicate != null && !predicate.isLibrary();
  }

  private boolean isGoal(Term term) {
    return term instanceof Struct goal && !goal.isList() && find(goal) != null;
  }

  private void setFlag(Struct goal) {
    if (!goal.get(0).isAtom() || !goal.get(1).isGround()) {
      run(goal);
      return;
    }
    try {
      solver.setFlag(goal.get(0).castToAtom().getValue(), goal.get(1));
    } catch (LogicError e) {
      warn(goal, e);
    }
  }

  private boolean run(Struct goal) {
    knowledge.settle();
    Solution solution = solver.solveOnce(goal);
    if (!solution.isYes()) {
      warn(goal, solution.getException());
    }
    return solution.isYes();
  }

  private void warn(Struct goal, @Nullable ResolutionException cause) {
    solver
        .getWarnings()
        .write(new InitializationIssue(goal, cause, solver.context(goal, Long.MAX_VALUE)));
  }
}
