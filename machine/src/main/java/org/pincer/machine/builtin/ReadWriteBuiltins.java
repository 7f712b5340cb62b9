package org.pincer.machine.builtin;

import static org.pincer.machine.builtin.StreamBuiltins.streams;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pincer.machine.core.Builtin;
import org.pincer.machine.core.Machine;
import org.pincer.machine.io.Stream;
import org.pincer.machine.load.CharConversions;
import org.pincer.machine.syntax.SyntaxError;
import org.pincer.machine.syntax.TermReader;
import org.pincer.machine.syntax.TermWriter;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.Int;
import org.pincer.machine.term.PrologError;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;
import org.pincer.machine.term.Var;

/** Reading and writing characters, bytes and terms. The short forms are in io.pl. */
public final class ReadWriteBuiltins {
  private static final int LARGEST_BYTE = 255;

  private ReadWriteBuiltins() {}

  public static @Nullable Builtin find(String indicator) {
    return switch (indicator) {
      case "get_char/2" -> (m, a) -> readChar(m, a, true);
      case "peek_char/2" -> (m, a) -> readChar(m, a, false);
      case "get_code/2" -> (m, a) -> readCode(m, a, true);
      case "peek_code/2" -> (m, a) -> readCode(m, a, false);
      case "get_byte/2" -> (m, a) -> readByte(m, a, true);
      case "peek_byte/2" -> (m, a) -> readByte(m, a, false);
      case "put_char/2" -> (m, a) -> write(output(m, a[0]), TextBuiltins.ofChar(a[1].deref()));
      case "put_code/2" ->
          (m, a) -> write(output(m, a[0]), TextBuiltins.ofCode(new Int(Terms.integer(a[1]))));
      case "put_byte/2" -> ReadWriteBuiltins::putByte;
      case "write_term/3" -> ReadWriteBuiltins::writeTerm;
      case "read_term/3" -> ReadWriteBuiltins::readTerm;
      case "$format/3" ->
          (m, a) -> {
            Stream stream = output(m, a[0]);
            return write(stream, new Format(m, a[2], stream.column()).text(a[1]));
          };
      default -> null;
    };
  }

  private static Stream output(Machine m, Term stream) {
    return streams(m).get(stream, false, false);
  }

  private static boolean write(Stream stream, String text) {
    stream.write(text);
    return true;
  }

  private static boolean readChar(Machine m, Term[] a, boolean consume) {
    Stream stream = streams(m).get(a[0], true, false);
    Term wanted = a[1].deref();
    if (!(wanted instanceof Var) && !TextBuiltins.isChar(wanted) && !wanted.is("end_of_file", 0)) {
      throw PrologError.type("in_character", wanted);
    }
    int code = stream.next(consume);
    return m.unify(wanted, new Atom(code < 0 ? "end_of_file" : Character.toString(code)));
  }

  private static boolean readCode(Machine m, Term[] a, boolean consume) {
    Stream stream = streams(m).get(a[0], true, false);
    long wanted = a[1].deref() instanceof Var ? 0 : Terms.integer(a[1]);
    if (wanted < -1 || wanted > Character.MAX_CODE_POINT) {
      throw PrologError.simple("representation_error", "in_character_code");
    }
    return m.unify(a[1], new Int(stream.next(consume)));
  }

  private static boolean readByte(Machine m, Term[] a, boolean consume) {
    Stream stream = streams(m).get(a[0], true, true);
    if (!(a[1].deref() instanceof Var) && !isByte(a[1], -1)) {
      throw PrologError.type("in_byte", a[1]);
    }
    return m.unify(a[1], new Int(stream.next(consume)));
  }

  private static boolean isByte(Term term, int least) {
    return term.deref() instanceof Int code && code.value >= least && code.value <= LARGEST_BYTE;
  }

  private static boolean putByte(Machine m, Term[] a) {
    Stream stream = streams(m).get(a[0], false, true);
    if (!isByte(a[1], 0)) {
      throw PrologError.type("byte", a[1]);
    }
    return write(stream, Character.toString(Terms.index(a[1])));
  }

  private static @Nullable String writeOption(String name) {
    return switch (name) {
      case "quoted", "ignore_ops", "numbervars", "fullstop", "nl" -> "true false";
      case "spacing" -> "standard next_argument";
      case "variable_names", "priority", "max_depth" -> "";
      // Programs for other systems give these, which change nothing here.
      case "attributes" -> "ignore dots write portray";
      case "portray", "portrayed", "cycles", "blobs", "module", "partial", "dotlists" -> "";
      case "character_escapes", "brace_terms", "no_lists", "float_format" -> "";
      default -> null;
    };
  }

  private static boolean writeTerm(Machine m, Term[] a) {
    Stream stream = output(m, a[0]);
    Options options = new Options(a[2], "write_option", ReadWriteBuiltins::writeOption);
    Map<Var, String> names = new HashMap<>();
    for (Term pair : Terms.items(options.get("variable_names", Atom.NIL))) {
      if (pair instanceof Struct both && both.is("=", 2) && both.arg(1) instanceof Var variable) {
        names.put(variable, Terms.atom(both.args[0]));
      }
    }
    stream.write(
        new TermWriter(m.operators(), options.has("quoted", "true"))
            .options(options.has("ignore_ops", "true"), options.has("numbervars", "true"))
            .roomy(options.has("spacing", "next_argument"))
            .naming(names)
            .toDepth(Terms.index(options.get("max_depth", new Int(0))))
            .text(a[1], Terms.index(options.get("priority", new Int(1200)))));
    boolean newline = options.has("nl", "true");
    if (options.has("fullstop", "true")) {
      stream.write(newline ? "." : ". ");
    }
    return !newline || write(stream, "\n");
  }

  private static @Nullable String readOption(String name) {
    return switch (name) {
      case "variable_names", "variables", "singletons" -> "";
      // Programs for other systems give these, which change nothing here.
      case "module", "syntax_errors", "term_position", "comments", "double_quotes", "cycles" -> "";
      default -> null;
    };
  }

  private static boolean readTerm(Machine m, Term[] a) {
    Options options = new Options(a[2], "read_option", ReadWriteBuiltins::readOption);
    String text = streams(m).get(a[0], true, false).nextClause();
    TermReader reader = new TermReader(CharConversions.apply(m, text), m);
    Term term;
    try {
      term = reader.next();
    } catch (SyntaxError e) {
      throw PrologError.simple("syntax_error", String.valueOf(e.getMessage()));
    }
    Term read = term == null ? new Atom("end_of_file") : term;
    return m.unify(options.get("variable_names", m.newVar()), bindings(reader, false))
        && m.unify(options.get("singletons", m.newVar()), bindings(reader, true))
        && m.unify(
            options.get("variables", m.newVar()),
            Terms.list(new ArrayList<>(Terms.variables(read))))
        && m.unify(a[1], read);
  }

  /** Name = Variable for the variables of the term that was read last. */
  static Term bindings(TermReader reader, boolean onlySingletons) {
    List<Term> pairs = new ArrayList<>();
    for (Map.Entry<String, Var> named : reader.variables().entrySet()) {
      if (!onlySingletons || reader.singletons().containsKey(named.getKey())) {
        pairs.add(new Struct("=", new Atom(named.getKey()), named.getValue()));
      }
    }
    return Terms.list(pairs);
  }
}
