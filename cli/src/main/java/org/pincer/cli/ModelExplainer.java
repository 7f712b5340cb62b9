package org.pincer.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pincer.cli.report.Explainer;
import org.pincer.engine.problem.Problem;
import org.pincer.engine.search.Box;
import org.pincer.engine.search.Outcome;
import org.pincer.model.Outline;
import org.pincer.model.Translation;
import org.pincer.run.Run;
import org.pincer.run.explain.AliasValues;
import org.pincer.run.explain.ConflictSearch;
import org.pincer.run.explain.InfeasibleSet;
import org.pincer.text.SourceText;

/** What the solve command knows of its model and its run. */
final class ModelExplainer implements Explainer {
  private final boolean explains;
  private volatile List<Outline.Warning> warnings = List.of();
  private volatile @Nullable Run run;
  private volatile @Nullable AliasValues aliases;
  private volatile @Nullable ConflictSearch search;

  ModelExplainer(boolean explains) {
    this.explains = explains;
  }

  void follow(Translation model, Run followed) {
    warnings = model.warnings();
    run = followed;
    search = explains ? new ConflictSearch(model) : null;
  }

  void reportAliasesOf(SourceText model) {
    aliases = new AliasValues(model);
  }

  @Override
  public List<String> aliasNames() {
    AliasValues wanted = aliases;
    return wanted == null ? List.of() : wanted.names();
  }

  @Override
  public List<AliasValues.Value> aliases(Box box) {
    AliasValues wanted = aliases;
    return wanted == null ? List.of() : wanted.over(box);
  }

  /** Ends the search for a conflict, now or as soon as it starts. */
  void stop() {
    ConflictSearch running = search;
    if (running != null) {
      running.stop();
    }
  }

  @Override
  public @Nullable Problem problem() {
    Run followed = run;
    return followed == null ? null : followed.problem();
  }

  @Override
  public List<Outline.Warning> warnings() {
    return warnings;
  }

  @Override
  public boolean explains() {
    return explains;
  }

  @Override
  public @Nullable InfeasibleSet conflict(Outcome proof) {
    ConflictSearch wanted = search;
    return wanted == null ? null : wanted.run(proof);
  }
}
