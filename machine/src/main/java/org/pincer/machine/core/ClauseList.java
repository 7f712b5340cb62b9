package org.pincer.machine.core;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.QuotedList;
import org.pincer.machine.term.Str;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Var;

/**
 * Clauses in order. A running call keeps the array and the end that it saw, and entries in use are
 * never overwritten, so it is not affected by later changes.
 */
final class ClauseList {
  private static final int FEWEST_INDEXED = 12;

  Clause[] items = new Clause[2];
  int start;
  int end;
  private int erased;
  private int unkeyed;
  private @Nullable Map<Object, ClauseList> index;

  int size() {
    return end - start - erased;
  }

  void add(Clause clause, boolean last) {
    if (last ? end == items.length : start == 0 || items[start - 1] != null) {
      rebuild(last ? 0 : size() + 1);
    }
    items[last ? end++ : --start] = clause;
    if (clause.key == null) {
      unkeyed++;
      index = null;
    } else if (index != null) {
      bucket(index, clause.key).add(clause, last);
    }
  }

  void noteErased(Clause clause) {
    erased++;
    if (index != null && clause.key != null) {
      bucket(index, clause.key).noteErased(clause);
    }
    unkeyed -= clause.key == null ? 1 : 0;
    for (; start < end && items[start].erasedAt != Long.MAX_VALUE; start++) {
      erased--;
    }
    if (erased + start > 4 * size() + 16) {
      rebuild(0);
      index = null;
    }
  }

  /** Takes the present clauses in another order, in a new array. */
  void reorder(Clause[] order) {
    items = order;
    start = 0;
    end = order.length;
    erased = 0;
    index = null;
  }

  private void rebuild(int roomInFront) {
    Clause[] old = Arrays.copyOfRange(items, start, end);
    items = new Clause[roomInFront + 2 * size() + 2];
    start = roomInFront;
    end = start;
    erased = 0;
    for (Clause clause : old) {
      if (clause.erasedAt == Long.MAX_VALUE) {
        items[end++] = clause;
      }
    }
  }

  /** A list that holds every clause that may match this first argument. */
  ClauseList matching(Term first) {
    if (end - start < FEWEST_INDEXED || unkeyed > 0 || first instanceof Var || isLoose(first)) {
      return this;
    }
    if (index == null) {
      index = new HashMap<>();
      for (int i = start; i < end; i++) {
        Term key = items[i].key;
        if (key != null && items[i].erasedAt == Long.MAX_VALUE) {
          bucket(index, key).add(items[i], true);
        }
      }
    }
    if (mayMeetOtherText(first, index)) {
      return this;
    }
    ClauseList bucket = index.get(hashKey(first));
    return bucket == null ? new ClauseList() : bucket;
  }

  /** A number that was a variable may match an equal number of another type. */
  private static boolean isLoose(Term first) {
    return first.origin() != null && first.standsFor(first);
  }

  /** A string matches its text in double quotes, which is filed as a list. */
  private static boolean mayMeetOtherText(Term first, Map<Object, ClauseList> index) {
    if (first instanceof Str string) {
      return index.containsKey(string.text.isEmpty() ? Atom.NIL : Struct.CONS);
    }
    return first instanceof QuotedList list
        ? index.containsKey(new Str(list.text))
        : first.equals(Atom.NIL) && index.containsKey(new Str(""));
  }

  private static Object hashKey(Term first) {
    return first instanceof Struct struct ? struct.name : first;
  }

  private static ClauseList bucket(Map<Object, ClauseList> index, Term key) {
    ClauseList bucket = index.get(hashKey(key));
    if (bucket == null) {
      bucket = new ClauseList();
      index.put(hashKey(key), bucket);
    }
    return bucket;
  }
}
