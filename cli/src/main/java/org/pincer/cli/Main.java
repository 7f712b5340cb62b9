package org.pincer.cli;

import java.io.BufferedWriter;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.pincer.cli.toplevel.StandardInput;
import org.pincer.model.Translator;
import org.pincer.run.Programs;
import org.pincer.text.DeepStack;
import org.pincer.text.InputException;
import org.pincer.text.SourceText;

/** The pincer command. */
public final class Main {
  public static final int SUCCESS = 0;
  public static final int GOAL_FAILED = 1;
  public static final int BAD_INPUT = 2;
  public static final int INCOMPLETE = 3;

  private Main() {}

  public static void main(String[] args) throws InterruptedException {
    launch(args, SolveCommand.THREADS);
  }

  /** Runs a command line with some way of carrying out searches, and exits. */
  public static void launch(String[] args, SolveCommand.Executor executor)
      throws InterruptedException {
    Reader in = new StandardInput();
    PrintWriter out = writer(new StandardOutput());
    PrintWriter err = writer(new FileOutputStream(FileDescriptor.err));
    DeepStack.start(
            "pincer",
            () -> {
              int status = run(args, executor, in, out, err);
              // Exit hooks would wait for this very thread.
              Runtime.getRuntime().halt(status);
            })
        .join();
    System.exit(BAD_INPUT);
  }

  private static PrintWriter writer(OutputStream stream) {
    return new PrintWriter(
        new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8)));
  }

  /** Runs a command line on the given streams and returns its exit status. */
  public static int run(String[] args, Reader in, PrintWriter out, PrintWriter err) {
    return run(args, SolveCommand.THREADS, in, out, err);
  }

  private static int run(
      String[] args, SolveCommand.Executor executor, Reader in, PrintWriter out, PrintWriter err) {
    String message;
    try {
      return dispatch(args, executor, in, out, err);
    } catch (InputException e) {
      message = e.getMessage();
    } catch (InvalidPathException e) {
      message = "error: " + e.getMessage();
    } catch (OutOfMemoryError | StackOverflowError e) {
      message = "error: out of memory; PINCER_JAVA_OPTS=-Xmx8g gives more";
    } finally {
      out.flush();
      err.flush();
    }
    err.println(message);
    err.flush();
    return BAD_INPUT;
  }

  private static int dispatch(
      String[] args, SolveCommand.Executor executor, Reader in, PrintWriter out, PrintWriter err) {
    Arguments arguments = Arguments.parse(args);
    if (arguments.printHelp(out)) {
      return SUCCESS;
    }
    if (arguments.has("-AMPL")) {
      return new AmplCommand(arguments, executor, out).run();
    }
    List<String> files = arguments.files();
    String command = files.isEmpty() ? "" : files.get(0);
    // Alone, the word may name a program.
    if (command.equals("check") && (files.size() > 1 || !new File("check.pl").isFile())) {
      arguments.refuse(command, flag -> true);
      return CheckCommand.run(files.subList(1, files.size()), out, err);
    }
    if (command.equals("solve") || command.equals("translate")) {
      if (files.size() != 2) {
        throw new InputException("error: " + command + " takes one model file");
      }
      Path model = Path.of(files.get(1));
      if (command.equals("solve")) {
        return new SolveCommand(arguments, executor, out, err).run(() -> SourceText.read(model));
      }
      arguments.refuse(command, flag -> true);
      out.print(Programs.translate(SourceText.read(model)).text());
      return SUCCESS;
    }
    if (files.size() == 1
        && !arguments.has("-g")
        && !command.endsWith(".pl")
        && new File(command).isFile()) {
      SourceText source = SourceText.read(Path.of(command));
      if (Translator.isModel(source)) {
        return new SolveCommand(arguments, executor, out, err).run(() -> source);
      }
    }
    return new PrologCommand(arguments, in, out, err).run();
  }
}
