package org.pincer.engine.store;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pincer.engine.arithmetic.External;

/** The quantifiers that propagation has found undecided, though their arguments are points. */
public final class OpenConditions {
  /** A call, with the store's variable for its value. */
  public static final class Open {
    public final External function;
    public final double[] arguments;
    public final int value;

    private Open(External function, double[] arguments, int value) {
      this.function = function;
      this.arguments = arguments;
      this.value = value;
    }
  }

  private final Map<Integer, Open> byValue = new LinkedHashMap<>();

  OpenConditions() {}

  /** A decimal such as 0.1 counts as a point, though it lies between two floats. */
  void note(External function, double[] box, int value) {
    for (int i = 0; i < box.length; i += 2) {
      if (!(box[i + 1] <= Math.nextUp(box[i]) && Double.isFinite(box[i] + box[i + 1]))) {
        return;
      }
    }
    byValue.put(value, new Open(function, box.clone(), value));
  }

  /** Those that were noted since the last call. */
  public List<Open> take() {
    if (byValue.isEmpty()) {
      return List.of();
    }
    List<Open> taken = List.copyOf(byValue.values());
    byValue.clear();
    return taken;
  }
}
