package org.pincer.machine.load;

import java.util.Map;
import java.util.TreeMap;
import org.pincer.machine.core.Machine;
import org.pincer.machine.syntax.TermReader;

/** The table of char_conversion/2. It applies to what is read while the flag of that name is on. */
public final class CharConversions {
  private final Map<Integer, Integer> table = new TreeMap<>();

  private CharConversions() {}

  /** The codes that are converted to others. */
  public static Map<Integer, Integer> of(Machine machine) {
    return machine.service(CharConversions.class, CharConversions::new).table;
  }

  public static String apply(Machine machine, String text) {
    return machine.hasFlag("char_conversion", "on")
        ? TermReader.converted(text, of(machine))
        : text;
  }
}
