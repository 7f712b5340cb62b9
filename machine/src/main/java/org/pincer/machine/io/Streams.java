package org.pincer.machine.io;

import java.io.Reader;
import java.io.Writer;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.Handle;
import org.pincer.machine.term.PrologError;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Var;

/** The open streams of one machine. */
public final class Streams {
  public final Stream userInput;
  public final Stream userOutput;
  public final Stream userError;
  public Stream input;
  public Stream output;
  public final Set<Stream> open = new LinkedHashSet<>();
  public final Map<String, Stream> aliases = new HashMap<>();

  public Streams(Reader in, Writer out, Writer error) {
    userInput = standard(new Stream("user_input", in, null));
    userOutput = standard(new Stream("user_output", null, out));
    userError = standard(new Stream("user_error", null, error));
    input = userInput;
    output = userOutput;
  }

  /** Streams that read nothing and print nothing. */
  public static Streams silent() {
    return new Streams(Reader.nullReader(), Writer.nullWriter(), Writer.nullWriter());
  }

  private Stream standard(Stream stream) {
    open.add(stream);
    aliases.put(stream.name, stream);
    return stream;
  }

  public Stream get(Term given) {
    Term term = given.deref();
    Object found = term instanceof Atom alias ? aliases.get(alias.name) : null;
    if ((term instanceof Handle handle ? handle.value : found) instanceof Stream stream
        && open.contains(stream)) {
      return stream;
    }
    if (term instanceof Atom || term instanceof Handle) {
      throw PrologError.existence("stream", term);
    }
    throw term instanceof Var
        ? PrologError.instantiation()
        : PrologError.domain("stream_or_alias", term);
  }

  /** A stream from which characters or bytes may be read now, or to which they may be written. */
  public Stream get(Term term, boolean forInput, boolean bytes) {
    Stream stream = get(term, forInput);
    boolean spent = stream.isPastEnd() && stream.opening().eofAction().equals("error");
    if (spent || !stream.carries(bytes)) {
      String kind = spent ? "past_end_of_stream" : bytes ? "text_stream" : "binary_stream";
      throw PrologError.permission(forInput ? "input" : "output", kind, new Handle(stream));
    }
    if (forInput) {
      userOutput.flush();
    }
    return stream;
  }

  public Stream get(Term term, boolean forInput) {
    Stream stream = get(term);
    if (stream.isInput() != forInput) {
      throw PrologError.permission(forInput ? "input" : "output", "stream", term);
    }
    return stream;
  }

  public void close(Stream stream) {
    stream.flush();
    if (stream != userInput && stream != userOutput && stream != userError) {
      open.remove(stream);
      aliases.values().remove(stream);
      input = input == stream ? userInput : input;
      output = output == stream ? userOutput : output;
      stream.close();
    }
  }

  /** Writes a line of message, after whatever output is waiting. */
  public void report(String message) {
    userOutput.flush();
    userError.write(message + "\n");
  }
}
