package org.pincer.machine.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pincer.machine.core.Builtin;
import org.pincer.machine.core.Machine;
import org.pincer.machine.core.Modules;
import org.pincer.machine.core.Namespace;
import org.pincer.machine.load.Imports;
import org.pincer.machine.load.Loader;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.Int;
import org.pincer.machine.term.PrologError;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;

/** Loading files, and declaring modules. The predicates on top are in program.pl. */
public final class LoadBuiltins {
  private LoadBuiltins() {}

  public static @Nullable Builtin find(String indicator) {
    return switch (indicator) {
      case "$load/4" ->
          (m, a) ->
              loader(m)
                  .load(
                      TextBuiltins.text(m, a[0]),
                      Loader.Mode.valueOf(Terms.atom(a[1]).toUpperCase(Locale.ROOT)),
                      imports(m, a[2], a[3]));
      case "$use_library/3" -> LoadBuiltins::useLibrary;
      case "$has_library/1" -> (m, a) -> m.library().has(Terms.atom(a[0]));
      case "$has_source/1" -> (m, a) -> loader(m).canFind(TextBuiltins.text(m, a[0]));
      case "$module/2" -> (m, a) -> loader(m).beginModule(Terms.atom(a[0]), a[1]);
      case "$meta_predicate/2" -> LoadBuiltins::declareMeta;
      case "$modules/1" ->
          (m, a) -> {
            List<Term> names = new ArrayList<>();
            for (Namespace module : m.modules().declared()) {
              names.add(new Atom(module.name));
            }
            return m.unify(a[0], Terms.list(names));
          };
      case "$after_loading/1" -> (m, a) -> loader(m).afterLoading(a[0]);
      case "$make/0" -> (m, a) -> loader(m).reloadChanged();
      default -> null;
    };
  }

  private static Loader loader(Machine m) {
    return m.service(Loader.class);
  }

  private static Imports imports(Machine m, Term module, Term selection) {
    return new Imports(m.modules().named(Terms.atom(module)), selection.deref());
  }

  /** '$use_library'(+Name, +Into, +Selection) fails if there is no such library. */
  private static boolean useLibrary(Machine m, Term[] a) {
    String name = Terms.atom(a[0]);
    boolean known = m.library().use(m, name);
    return imports(m, a[1], a[2]).fromLibrary(m, name) || known;
  }

  /** '$meta_predicate'(+Module, +Head), where each argument of Head is a specifier. */
  private static boolean declareMeta(Machine m, Term[] a) {
    Modules.Qualified head = m.modules().strip(a[1], m.modules().named(Terms.atom(a[0])));
    String name = Terms.name(head.term());
    Term[] specifiers = Terms.args(head.term());
    if (specifiers.length > Long.SIZE) {
      throw PrologError.simple("representation_error", "meta_predicate_arity");
    }
    long bits = 0;
    for (int i = 0; i < specifiers.length; i++) {
      bits |= isMeta(specifiers[i].deref()) ? 1L << i : 0;
    }
    m.modules().declareMeta(head.module(), name, specifiers.length, bits);
    return true;
  }

  private static boolean isMeta(Term specifier) {
    if (specifier instanceof Int count && count.value >= 0 && count.value <= 9) {
      return true;
    }
    String name = Terms.atom(specifier);
    if (!List.of(":", "^", "//", "+", "-", "?", "*", "@", "++", "--").contains(name)) {
      throw PrologError.domain("meta_argument_specifier", specifier);
    }
    return List.of(":", "^", "//").contains(name);
  }
}
