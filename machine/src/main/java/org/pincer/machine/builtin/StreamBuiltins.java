package org.pincer.machine.builtin;

import java.io.BufferedWriter;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pincer.machine.core.Builtin;
import org.pincer.machine.core.Machine;
import org.pincer.machine.io.Stream;
import org.pincer.machine.io.Streams;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.Handle;
import org.pincer.machine.term.Int;
import org.pincer.machine.term.PrologError;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;
import org.pincer.machine.term.Var;
import org.pincer.text.InputException;
import org.pincer.text.SourceText;

/** Opening, choosing and describing streams. The short forms are in io.pl. */
public final class StreamBuiltins {
  private StreamBuiltins() {}

  public static @Nullable Builtin find(String indicator) {
    return switch (indicator) {
      case "open/4" -> StreamBuiltins::open;
      case "close/1", "close/2" -> StreamBuiltins::close;
      case "current_input/1" -> (m, a) -> isStream(m, a[0], streams(m).input);
      case "current_output/1" -> (m, a) -> isStream(m, a[0], streams(m).output);
      case "set_input/1" ->
          (m, a) -> {
            streams(m).input = streams(m).get(a[0], true);
            return true;
          };
      case "set_output/1" ->
          (m, a) -> {
            streams(m).output = streams(m).get(a[0], false);
            return true;
          };
      case "flush_output/1" ->
          (m, a) -> {
            streams(m).get(a[0], false).flush();
            return true;
          };
      case "$at_end/1" -> StreamBuiltins::isAtEnd;
      case "$set_position/2" -> StreamBuiltins::setPosition;
      case "$exists_file/1" -> (m, a) -> new File(TextBuiltins.text(m, a[0])).isFile();
      case "$capture/2" -> StreamBuiltins::capture;
      case "$stream_properties/2" -> StreamBuiltins::properties;
      default -> null;
    };
  }

  static Streams streams(Machine m) {
    return m.service(Streams.class);
  }

  private static boolean isStream(Machine m, Term given, Stream stream) {
    Term term = given.deref();
    return term instanceof Var ? m.unify(term, new Handle(stream)) : named(m, term) == stream;
  }

  private static Object named(Machine m, Term term) {
    Object found = term instanceof Atom alias ? streams(m).aliases.get(alias.name) : null;
    if (found == null && !(term instanceof Handle)) {
      throw PrologError.domain("stream", term);
    }
    return found != null ? found : ((Handle) term).value;
  }

  private static @Nullable String openOption(String name) {
    return switch (name) {
      case "type" -> "text binary";
      case "eof_action" -> "error eof_code reset";
      case "reposition" -> "true false";
      case "alias", "encoding", "bom", "buffer", "close_on_abort", "lock", "newline" -> "";
      default -> null;
    };
  }

  private static boolean open(Machine m, Term[] a) {
    String name = TextBuiltins.text(m, a[0]);
    String mode = Terms.atom(a[1]);
    Options options = new Options(a[3], "stream_option", StreamBuiltins::openOption);
    if (!(a[2].deref() instanceof Var)) {
      throw PrologError.of(new Struct("uninstantiation_error", a[2]));
    }
    if (!List.of("read", "write", "append").contains(mode)) {
      throw PrologError.domain("io_mode", a[1]);
    }
    Term alias = options.get("alias", Atom.NIL);
    if (alias != Atom.NIL && streams(m).aliases.containsKey(Terms.atom(alias))) {
      throw PrologError.permission("open", "source_sink", new Struct("alias", alias));
    }
    if (options.has("reposition", "true") && !mode.equals("read")) {
      throw PrologError.permission("open", "source_sink", new Struct("reposition", Atom.TRUE));
    }
    String eofAction = Terms.atom(options.get("eof_action", new Atom("eof_code")));
    Stream stream;
    try {
      stream = opened(name, new Stream.Opening(mode, options.has("type", "binary"), eofAction));
    } catch (IOException | InputException | InvalidPathException e) {
      throw new File(name).exists()
          ? PrologError.permission("open", "source_sink", a[0])
          : PrologError.existence("source_sink", a[0]);
    }
    streams(m).open.add(stream);
    if (alias != Atom.NIL) {
      streams(m).aliases.put(Terms.atom(alias), stream);
    }
    return m.unify(a[2], new Handle(stream));
  }

  private static Stream opened(String name, Stream.Opening how) throws IOException {
    Charset charset = how.binary() ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_8;
    if (how.mode().equals("read")) {
      Path file = Path.of(name);
      return Stream.reading(
          name, how, how.binary() ? Files.readString(file, charset) : SourceText.read(file).text());
    }
    FileOutputStream file = new FileOutputStream(name, how.mode().equals("append"));
    return Stream.writing(name, how, new BufferedWriter(new OutputStreamWriter(file, charset)));
  }

  private static boolean close(Machine m, Term[] a) {
    Term list = a.length > 1 ? a[1] : Atom.NIL;
    Options options =
        new Options(list, "close_option", n -> n.equals("force") ? "true false" : null);
    try {
      streams(m).close(streams(m).get(a[0]));
    } catch (PrologError e) {
      if (!options.has("force", "true") || a[0].deref() instanceof Var) {
        throw e;
      }
    }
    return true;
  }

  private static boolean isAtEnd(Machine m, Term[] a) {
    Stream stream = streams(m).get(a[0]);
    streams(m).userOutput.flush();
    return stream.isInput() && stream.next(false) < 0;
  }

  private static boolean setPosition(Machine m, Term[] a) {
    Term position = a[1].deref();
    if (!position.is("$stream_position", 1)) {
      throw position instanceof Var
          ? PrologError.instantiation()
          : PrologError.domain("stream_position", position);
    }
    Stream stream = streams(m).get(a[0]);
    if (!stream.isRepositionable()) {
      throw PrologError.permission("reposition", "stream", a[0]);
    }
    stream.moveTo(Terms.integer(Terms.args(position)[0]));
    return true;
  }

  /** '$capture'(:Goal, -Atom). */
  private static boolean capture(Machine m, Term[] a) {
    Streams streams = streams(m);
    Stream before = streams.output;
    StringWriter text = new StringWriter();
    Stream memory = new Stream("text", null, text);
    streams.open.add(memory);
    streams.output = memory;
    try {
      return m.once(a[0]) && m.unify(a[1], new Atom(text.toString()));
    } finally {
      streams.open.remove(memory);
      streams.output = before;
    }
  }

  /** '$stream_properties'(?Stream, -Pairs) lists Stream-Property for that one, or for all. */
  private static boolean properties(Machine m, Term[] a) {
    Term given = a[0].deref();
    Object wanted = given instanceof Var ? null : named(m, given);
    List<Term> pairs = new ArrayList<>();
    for (Stream stream : streams(m).open) {
      if (wanted == null || wanted == stream) {
        Term handle = wanted == null ? new Handle(stream) : given;
        for (Term property : properties(m, stream)) {
          pairs.add(new Struct("-", handle, property));
        }
      }
    }
    return m.unify(a[1], Terms.list(pairs));
  }

  private static List<Term> properties(Machine m, Stream stream) {
    Stream.Opening how = stream.opening();
    List<Term> all = new ArrayList<>();
    all.add(new Atom(stream.isInput() ? "input" : "output"));
    all.add(new Struct("mode", new Atom(how.mode())));
    all.add(new Struct("file_name", new Atom(stream.name)));
    for (Map.Entry<String, Stream> alias : streams(m).aliases.entrySet()) {
      if (alias.getValue() == stream) {
        all.add(new Struct("alias", new Atom(alias.getKey())));
      }
    }
    all.add(new Struct("type", new Atom(how.binary() ? "binary" : "text")));
    all.add(new Struct("position", new Struct("$stream_position", new Int(stream.position()))));
    all.add(new Struct("reposition", Atom.of(stream.isRepositionable())));
    if (stream.isInput()) {
      all.add(new Struct("eof_action", new Atom(how.eofAction())));
      all.add(new Struct("end_of_stream", new Atom(stream.endState())));
    }
    return all;
  }
}
