package org.pincer.machine.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The operator table of one machine. */
public final class Operators {
  /** An operator; its type is one of xfx, xfy, yfx, fy, fx, xf and yf. */
  public record Operator(int priority, String type, String name) {
    int left() {
      return type.charAt(0) == 'y' ? priority : priority - 1;
    }

    int right() {
      return type.charAt(type.length() - 1) == 'y' ? priority : priority - 1;
    }
  }

  private final Map<String, Operator> prefix = new HashMap<>();
  private final Map<String, Operator> infix = new HashMap<>();
  private final Map<String, Operator> postfix = new HashMap<>();

  public Operators() {
    defineAll(1200, "xfx", ":- -->");
    defineAll(1200, "fx", ":- ?-");
    defineAll(1150, "fx", "dynamic discontiguous initialization meta_predicate multifile");
    defineAll(1100, "xfy", "; |");
    defineAll(1050, "xfy", "-> *->");
    defineAll(1000, "xfy", ",");
    defineAll(900, "fy", "\\+");
    defineAll(700, "xfx", "= \\= == \\== @< @> @=< @>= =@= \\=@= =.. is =:= =\\= < > =< >= as");
    defineAll(600, "xfy", ":");
    defineAll(500, "yfx", "+ - /\\ \\/ xor");
    defineAll(400, "yfx", "* / // rem mod div rdiv << >>");
    defineAll(200, "xfx", "**");
    defineAll(200, "xfy", "^");
    defineAll(200, "fy", "- + \\");
  }

  private void defineAll(int priority, String type, String names) {
    for (String name : names.split(" ", -1)) {
      define(priority, type, name);
    }
  }

  /** Priority 0 removes the operator. */
  public void define(int priority, String type, String name) {
    Map<String, Operator> table =
        type.length() == 3 ? infix : type.startsWith("f") ? prefix : postfix;
    if (priority == 0) {
      table.remove(name);
    } else {
      table.put(name, new Operator(priority, type, name.intern()));
    }
  }

  @Nullable Operator prefix(String name) {
    return prefix.get(name);
  }

  public @Nullable Operator infix(String name) {
    return infix.get(name);
  }

  public @Nullable Operator postfix(String name) {
    return postfix.get(name);
  }

  public List<Operator> all() {
    List<Operator> all = new ArrayList<>(prefix.values());
    all.addAll(infix.values());
    all.addAll(postfix.values());
    return all;
  }
}
