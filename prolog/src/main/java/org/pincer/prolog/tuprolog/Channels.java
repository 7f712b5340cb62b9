package org.pincer.prolog.tuprolog;

import it.unibo.tuprolog.solve.channel.Channel;
import it.unibo.tuprolog.solve.channel.ChannelStore;
import it.unibo.tuprolog.solve.channel.InputChannel;
import it.unibo.tuprolog.solve.channel.InputStore;
import it.unibo.tuprolog.solve.channel.OutputChannel;
import it.unibo.tuprolog.solve.channel.OutputStore;
import java.io.Reader;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.pincer.machine.io.Stream;
import org.pincer.machine.io.Streams;

/** The core's streams on the channels of 2p-kt. The alias of a channel is that of its stream. */
final class Channels {
  final Streams streams;
  private InputStore inputs;
  private OutputStore outputs;

  /** The streams of the channels that are not standard. */
  private final Map<Channel<?>, Stream> named = new HashMap<>();

  Channels(InputStore inputs, OutputStore outputs) {
    this.inputs = inputs;
    this.outputs = outputs;
    streams =
        new Streams(
            new ChannelReader(inputs.getStdIn()),
            new ChannelWriter(() -> this.outputs.getStdOut()),
            new ChannelWriter(() -> this.outputs.getStdErr()));
    streams.aliases.put(InputStore.STDIN, streams.userInput);
    streams.aliases.put(OutputStore.STDOUT, streams.userOutput);
    streams.aliases.put(OutputStore.STDERR, streams.userError);
    nameStreams();
  }

  InputStore inputs() {
    return inputs;
  }

  OutputStore outputs() {
    return outputs;
  }

  @SuppressWarnings("ReferenceEquality") // Equal stores may differ in their warnings channel.
  void set(InputStore newInputs, OutputStore newOutputs) {
    if (newInputs == inputs && newOutputs == outputs) {
      return;
    }
    if (!newInputs.getStdIn().equals(inputs.getStdIn())) {
      // What was read ahead belongs to the old channel.
      streams.userInput.readFrom(Reader.nullReader());
      while (streams.userInput.next(false) >= 0) {
        streams.userInput.next(true);
      }
      streams.userInput.readFrom(new ChannelReader(newInputs.getStdIn()));
    }
    inputs = newInputs;
    outputs = newOutputs;
    nameStreams();
  }

  private void nameStreams() {
    streams.aliases.values().removeIf(named::containsValue);
    inputs.forEach(
        (alias, in) -> name(alias, in, () -> new Stream(alias, new ChannelReader(in), null)));
    outputs.forEach(
        (alias, out) ->
            name(alias, out, () -> new Stream(alias, null, new ChannelWriter(() -> out))));
    for (Stream stream : List.copyOf(named.values())) {
      if (!streams.aliases.containsValue(stream)) {
        named.values().remove(stream);
        streams.close(stream);
      }
    }
  }

  private void name(String alias, Channel<?> channel, Supplier<Stream> maker) {
    if (!alias.equals(ChannelStore.CURRENT) && !streams.aliases.containsKey(alias)) {
      Stream stream = named.computeIfAbsent(channel, unused -> maker.get());
      streams.open.add(stream);
      streams.aliases.put(alias, stream);
    }
  }

  private static final class ChannelReader extends Reader {
    private final InputChannel<String> channel;
    private String chunk = "";
    private int taken;

    ChannelReader(InputChannel<String> channel) {
      this.channel = channel;
    }

    @Override
    public int read(char[] buffer, int offset, int length) {
      while (taken == chunk.length()) {
        String next = channel.read();
        if (next == null) {
          return -1;
        }
        chunk = next;
        taken = 0;
      }
      int count = Math.min(length, chunk.length() - taken);
      chunk.getChars(taken, taken + count, buffer, offset);
      taken += count;
      return count;
    }

    @Override
    public void close() {
      // The channel belongs to the embedder.
    }
  }

  private static final class ChannelWriter extends Writer {
    private final Supplier<OutputChannel<String>> channel;

    ChannelWriter(Supplier<OutputChannel<String>> channel) {
      this.channel = channel;
    }

    @Override
    public void write(char[] buffer, int offset, int length) {
      channel.get().write(new String(buffer, offset, length));
    }

    @Override
    public void flush() {
      channel.get().flush();
    }

    @Override
    public void close() {
      flush();
    }
  }
}
