package org.pincer.model.rp;

import java.io.StringReader;
import java.util.List;
import java.util.Locale;
import org.pincer.model.rp.generated.ModelParser;
import org.pincer.model.rp.generated.ParseException;
import org.pincer.model.rp.generated.Token;
import org.pincer.model.tree.Expression;
import org.pincer.model.tree.Limits;
import org.pincer.model.tree.Model;
import org.pincer.text.SourceText;
import org.pincer.text.Spelling;

/** Collects the items of a model as the parser finds them. */
public final class ModelBuilder {
  public final Operations operations;
  public final Scope scope;
  public final Cases cases;
  public final Logic logic;
  final Model model = new Model();
  final Faults faults;
  private double terms;

  private ModelBuilder(SourceText source) {
    faults = new Faults(source);
    operations = new Operations(faults);
    scope = new Scope(faults, operations, model, source.name());
    logic = new Logic(faults, operations);
    cases = new Cases(faults, operations, logic);
  }

  /** Whether a text starts with a section, as no Prolog program would. */
  public static boolean startsWithSection(SourceText source) {
    ModelParser parser = new ModelParser(new StringReader(source.text()));
    String second = parser.getToken(2).image;
    return Section.named(parser.getToken(1).image) != null
        && !List.of("(", ":", ".", "-").contains(second);
  }

  /** The model of a file, or an InputException at its first fault. */
  public static Model read(SourceText source) {
    ModelBuilder builder = new ModelBuilder(source);
    try {
      new ModelParser(new StringReader(source.text())).model(builder);
    } catch (ParseException e) {
      throw builder.faults.syntax(e);
    }
    if (builder.model.unknowns.isEmpty()) {
      throw source.error(0, "the model declares no variables");
    }
    return builder.model;
  }

  public Section section(Token word) {
    Section section = Section.named(word.image);
    if (section == null) {
      throw faults.at(
          word,
          "expected a section such as Variables, but found "
              + word.image
              + Spelling.suggestion(word.image, Section.USUAL_NAMES));
    }
    return section;
  }

  public void option(Token section, Token name, Token at, String value) {
    try {
      Settings.add(section.image, name.image, value, model.options);
    } catch (Settings.Refused e) {
      throw faults.at(e.atValue ? at : name, String.valueOf(e.getMessage()));
    }
  }

  public void objective(Token direction, Token last, Expression value) {
    String word = direction.image.toLowerCase(Locale.ROOT);
    if (!word.equals("min") && !word.equals("max")) {
      throw faults.at(direction, "an objective starts with MIN or MAX");
    }
    count(direction, value);
    operations.requireFinite(direction, value);
    model.optimise(place("", direction, last), word.equals("max"), value);
  }

  public void constrain(Token first, Token last, String label, Expression constraint) {
    count(first, constraint);
    model.constrain(
        new Model.Constraint(
            place(label, first, last), constraint, scope.loops.instances(constraint)));
  }

  /** Adds a constraint that is part of a declaration, and so is no use of its variable. */
  void restrict(Token first, Token last, String label, Expression constraint) {
    count(first, constraint);
    model.constraints.add(new Model.Constraint(place(label, first, last), constraint));
  }

  private static Model.Place place(String label, Token first, Token last) {
    return new Model.Place(label, first.beginLine, first.beginColumn, last.endLine, last.endColumn);
  }

  private void count(Token at, Expression item) {
    terms += item.size;
    if (terms > Limits.EXPANSION) {
      throw faults.at(
          at, "the model expands to more than the limit of " + Limits.EXPANSION + " terms");
    }
  }
}
