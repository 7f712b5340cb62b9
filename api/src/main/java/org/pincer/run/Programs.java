package org.pincer.run;

import org.pincer.machine.core.Machine;
import org.pincer.machine.io.Streams;
import org.pincer.machine.load.Loader;
import org.pincer.model.Translation;
import org.pincer.model.Translator;
import org.pincer.prolog.library.StandardLibrary;
import org.pincer.text.SourceText;

/** Joins the model language to the Prolog host. */
public final class Programs {
  private Programs() {}

  /** A machine whose consult/1 also takes models. */
  public static Machine newMachine(Streams streams) {
    Machine machine = StandardLibrary.newMachine(streams);
    machine
        .service(Loader.class)
        .translateWith(source -> Translator.isModel(source) ? translate(source) : source);
    return machine;
  }

  /** The Prolog program of a model, under the model's file name. */
  public static SourceText translate(SourceText model) {
    return translation(model).program();
  }

  /** Likewise, with the model's outline. */
  public static Translation translation(SourceText model) {
    return Translator.translate(model, Programs::isTaken);
  }

  /** See {@link Translator#aliases}. */
  public static Translation aliases(SourceText model) {
    return Translator.aliases(model, Programs::isTaken);
  }

  /** See {@link Translator#trajectories}. */
  public static Translation trajectories(SourceText model) {
    return Translator.trajectories(model, Programs::isTaken);
  }

  private static boolean isTaken(String name) {
    return StandardLibrary.defines(name + "/1") || StandardLibrary.defines(name + "_model/1");
  }
}
