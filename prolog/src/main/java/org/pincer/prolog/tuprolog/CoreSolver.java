package org.pincer.prolog.tuprolog;

import it.unibo.tuprolog.core.Atom;
import it.unibo.tuprolog.core.Clause;
import it.unibo.tuprolog.core.Struct;
import it.unibo.tuprolog.core.Term;
import it.unibo.tuprolog.core.operators.OperatorSet;
import it.unibo.tuprolog.solve.MutableSolver;
import it.unibo.tuprolog.solve.Signature;
import it.unibo.tuprolog.solve.Solution;
import it.unibo.tuprolog.solve.SolveOptions;
import it.unibo.tuprolog.solve.channel.InputChannel;
import it.unibo.tuprolog.solve.channel.InputStore;
import it.unibo.tuprolog.solve.channel.OutputChannel;
import it.unibo.tuprolog.solve.channel.OutputStore;
import it.unibo.tuprolog.solve.exception.Warning;
import it.unibo.tuprolog.solve.exception.warning.MissingPredicate;
import it.unibo.tuprolog.solve.flags.FlagStore;
import it.unibo.tuprolog.solve.flags.Unknown;
import it.unibo.tuprolog.solve.library.Library;
import it.unibo.tuprolog.solve.library.Runtime;
import it.unibo.tuprolog.theory.RetractResult;
import it.unibo.tuprolog.theory.Theory;
import it.unibo.tuprolog.unify.Unificator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import kotlin.sequences.Sequence;
import kotlin.sequences.SequencesKt;
import org.jspecify.annotations.Nullable;
import org.pincer.machine.core.Machine;
import org.pincer.machine.term.Indicator;
import org.pincer.machine.term.PrologError;
import org.pincer.machine.term.Terms;
import org.pincer.prolog.library.StandardLibrary;
import org.pincer.prolog.tuprolog.Ledger.Entry;
import org.pincer.prolog.tuprolog.Ledger.Source;

/** Pincer's core as a solver of 2p-kt. */
final class CoreSolver extends SolverOverloads {
  final Machine machine;
  final Channels channels;
  final KnowledgeBase knowledge;
  final Libraries libraries;
  final LentOperators operators;
  Map<String, Object> persistentData = Map.of();
  private final Flags flags;
  private final Queries queries;

  /** A new solver, with the modules, operators and declarations of the original if it is a copy. */
  CoreSolver(Configuration given, @Nullable CoreSolver original) {
    channels = new Channels(given.inputs(), given.outputs());
    machine = StandardLibrary.newMachine(channels.streams);
    knowledge = new KnowledgeBase(machine);
    libraries = new Libraries(machine, knowledge);
    operators = new LentOperators(machine, libraries, knowledge);
    flags = new Flags(machine, libraries);
    queries =
        new Queries(
            machine, libraries, new BareResolution(machine, knowledge, libraries, this::unknown));
    UserPrimitives.install(machine, queries);
    CoreBuiltins.complete(machine);
    load(
        loading -> {
          if (original != null) {
            operators.copy(original.operators);
            loading.inherit(original.knowledge);
          }
          useLibraries(given.libraries(), original == null ? libraries : original.libraries);
          given.flags().forEach(flags::set);
          if (original != null) {
            machine.modules().declareLike(original.machine.modules());
          }
          loading.append(given.staticKb(), Source.STATIC);
          loading.append(given.dynamicKb(), Source.DYNAMIC);
          if (original != null) {
            knowledge.declareLike(original.knowledge);
            operators.recall();
          }
        });
  }

  @Override
  public Sequence<Solution> solve(Struct goal, SolveOptions options) {
    Sequence<Solution> solutions =
        SequencesKt.asSequence(
            queries.open(context(goal, options.getTimeout()), options.getLimit()));
    if (options.isLazy()) {
      return solutions;
    }
    return SequencesKt.toList(solutions)::iterator;
  }

  CoreContext context(Struct goal, long timeout) {
    return new CoreContext(this, new QueryState(machine, timeout), goal);
  }

  /** Does what the flag says about a call of an unknown predicate without builtins. */
  private void unknown(Indicator name) {
    Term choice = getFlags().get("unknown");
    if (Unknown.WARNING.equals(choice)) {
      Signature signature = new Signature(name.name(), name.arity(), false);
      getWarnings().write(new MissingPredicate(queries.runningContext(), signature));
    } else if (!Unknown.FAIL.equals(choice)) {
      throw PrologError.existence("procedure", Terms.indicator(name.name(), name.arity()));
    }
  }

  /** Works on the core, and throws errors as 2p-kt does. */
  private <T> T get(Supplier<T> work) {
    return DeepCall.get(
        machine,
        () -> {
          try {
            return work.get();
          } catch (PrologError e) {
            throw Errors.thrown(
                e.ball(), new Conversion(machine), context(Atom.of("consult"), Long.MAX_VALUE));
          } finally {
            knowledge.settle();
          }
        });
  }

  private void run(Runnable work) {
    get(
        () -> {
          work.run();
          return true;
        });
  }

  void load(Consumer<Loading> work) {
    run(
        () -> {
          Loading loading = new Loading(this);
          work.accept(loading);
          loading.finish();
        });
  }

  /** One of the theories as it is now. It is converted only if somebody reads it. */
  Theory snapshot(Source source) {
    Supplier<List<Entry>> entries = knowledge.ledger.snapshot(source);
    return LazyTheory.of(() -> get(() -> knowledge.theory(entries.get())));
  }

  @Override
  public Theory getStaticKb() {
    return snapshot(Source.STATIC).toImmutableTheory();
  }

  @Override
  public Theory getDynamicKb() {
    return snapshot(Source.DYNAMIC).toImmutableTheory();
  }

  @Override
  public void loadStaticKb(Theory theory) {
    knowledge.clear(Source.STATIC);
    appendStaticKb(theory);
  }

  @Override
  public void loadDynamicKb(Theory theory) {
    knowledge.clear(Source.DYNAMIC);
    appendDynamicKb(theory);
  }

  @Override
  public void appendStaticKb(Theory theory) {
    load(loading -> loading.append(theory, Source.STATIC));
  }

  @Override
  public void appendDynamicKb(Theory theory) {
    load(loading -> loading.append(theory, Source.DYNAMIC));
  }

  @Override
  public void resetStaticKb() {
    knowledge.clear(Source.STATIC);
    operators.recall();
  }

  @Override
  public void resetDynamicKb() {
    knowledge.clear(Source.DYNAMIC);
    operators.recall();
  }

  @Override
  public void assertA(Clause clause) {
    insert(List.of(clause), false);
  }

  @Override
  public void assertZ(Clause clause) {
    insert(List.of(clause), true);
  }

  /** As in 2p-kt, a directive that is added in this way does nothing unless it is op/3. */
  void insert(List<Clause> clauses, boolean last) {
    run(
        () -> {
          for (Clause clause : clauses) {
            if (clause.isRule()) {
              knowledge.insert(clause, last, libraries.isBare());
            } else {
              knowledge.ledger.addDirective(clause, Source.DYNAMIC, last);
              operators.lend(LentOperators.of(clause));
            }
          }
        });
  }

  @Override
  public RetractResult<Theory> retract(Clause pattern) {
    return remove(pattern, false);
  }

  @Override
  public RetractResult<Theory> retractAll(Clause pattern) {
    return remove(pattern, true);
  }

  private RetractResult<Theory> remove(Clause pattern, boolean all) {
    List<Clause> removed;
    if (pattern.isRule()) {
      removed = get(() -> knowledge.retract(pattern, all, libraries.isBare()));
    } else {
      removed = knowledge.retractDirective(pattern, all);
      operators.recall();
    }
    Theory left = snapshot(Source.DYNAMIC);
    return removed.isEmpty()
        ? new RetractResult.Failure<>(left)
        : new RetractResult.Success<>(left, removed);
  }

  @Override
  public Runtime getLibraries() {
    return libraries.runtime();
  }

  @Override
  public void setRuntime(Runtime runtime) {
    run(
        () -> {
          useLibraries(runtime, libraries);
          operators.recall();
        });
  }

  /** Only a library that is new defines its operators, which goals may have changed since. */
  private void useLibraries(Runtime runtime, Libraries before) {
    List<Library> known = before.added();
    libraries.set(runtime);
    for (Library library : libraries.added()) {
      if (!known.contains(library)) {
        operators.lend(library.getOperators());
      }
    }
  }

  @Override
  public FlagStore getFlags() {
    return flags.all();
  }

  @Override
  public void setFlag(String name, Term value) {
    run(() -> flags.set(name, value));
  }

  void replaceFlags(FlagStore wanted) {
    run(() -> flags.replace(wanted));
  }

  @Override
  public OperatorSet getOperators() {
    return OperatorTables.of(machine);
  }

  @Override
  public Unificator getUnificator() {
    return Unificator.getDefault();
  }

  @Override
  public InputStore getInputChannels() {
    return channels.inputs();
  }

  @Override
  public OutputStore getOutputChannels() {
    return channels.outputs();
  }

  @Override
  public void setStandardInput(InputChannel<String> channel) {
    channels.set(channels.inputs().setStdIn(channel), channels.outputs());
  }

  @Override
  public void setStandardOutput(OutputChannel<String> channel) {
    channels.set(channels.inputs(), channels.outputs().setStdOut(channel));
  }

  @Override
  public void setStandardError(OutputChannel<String> channel) {
    channels.set(channels.inputs(), channels.outputs().setStdErr(channel));
  }

  @Override
  public void setWarnings(OutputChannel<Warning> channel) {
    channels.set(channels.inputs(), channels.outputs().setWarnings(channel));
  }

  @Override
  public MutableSolver copy(
      Unificator unificator,
      Runtime libraries,
      FlagStore flags,
      Theory staticKb,
      Theory dynamicKb,
      InputChannel<String> in,
      OutputChannel<String> out,
      OutputChannel<String> err,
      OutputChannel<Warning> warnings) {
    InputStore input = InputStore.fromStandard(in);
    OutputStore output = OutputStore.fromStandard(out, err, warnings);
    return new CoreSolver(
        new Configuration(libraries, flags, staticKb, dynamicKb, input, output), this);
  }
}
