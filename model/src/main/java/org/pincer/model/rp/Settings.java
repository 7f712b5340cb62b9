package org.pincer.model.rp;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.pincer.text.Spelling;

/** RealPaver's Split, Consistency, Output and Time settings, as the options of solve_model/2. */
final class Settings {
  /** For each option with named values: each value, and then its other spellings. */
  private static final Map<String, String> VALUES =
      Map.of(
          "choice", "roundrobin rr round_robin,largest lf largest_first,smear mn max_narrow",
          "parts", "2,3",
          "mode", "points,paving",
          "output", "union,hull",
          "style", "bound bounds,midpoint mid",
          "strong", "strong_3b 3b,weak_3b weak3b",
          "local",
              "hc3 hull_decomp,hc4 hc4i hull,hc4_newton hull_newton,bc3 box,"
                  + "bc3_newton box_newton numerica,bc4 hull_box,bc5 hull_box_newton best");

  /** A setting that is not understood. */
  static final class Refused extends Exception {
    private static final long serialVersionUID = 1;

    final boolean atValue;

    Refused(String message, boolean atValue) {
      super(message);
      this.atValue = atValue;
    }
  }

  private Settings() {}

  static void add(String section, String setting, String text, Map<String, String> options)
      throws Refused {
    List<String> known =
        switch (section.toLowerCase(Locale.ROOT)) {
          case "time" -> List.of("time");
          case "output" -> List.of("digits", "mode", "style");
          case "consistency" -> List.of("local", "strong", "phi", "width", "improve");
          default -> List.of("precision", "prec", "choice", "parts", "number", "mode", "none");
        };
    String name = setting.toLowerCase(Locale.ROOT);
    String value = text.toLowerCase(Locale.ROOT);
    if (!known.contains(name)) {
      throw new Refused(
          section + " has no option " + setting + Spelling.suggestion(setting, known), false);
    }
    switch (name) {
      case "none" -> {
        if (!value.isEmpty()) {
          throw new Refused("none takes no value", true);
        }
        options.put("split", "none");
      }
      case "time" -> options.put("time_limit", amount(name, value, 3));
      case "precision", "prec" -> options.put("precision", amount(name, value, 0));
      case "phi", "width", "improve" -> options.put(name, amount(name, value, 0));
      case "number" ->
          options.put(
              "max_boxes",
              List.of("+oo", "oo", "+inf", "inf").contains(value) ? "inf" : count(name, value));
      case "digits" -> options.put(name, value.equals("0") ? "1" : count(name, value));
      default -> {
        String option = name.equals("mode") && known.contains("style") ? "output" : name;
        options.put(option, named(name, VALUES.getOrDefault(option, ""), value));
      }
    }
  }

  private static String named(String name, String values, String value) throws Refused {
    List<String> usual = new ArrayList<>();
    for (String group : values.split(",", -1)) {
      List<String> spellings = List.of(group.split(" ", -1));
      if (spellings.contains(value)) {
        return spellings.get(0);
      }
      usual.add(spellings.get(name.equals("choice") || name.equals("strong") ? 1 : 0));
    }
    throw new Refused(name + " must be one of " + String.join(", ", usual), true);
  }

  private static String amount(String name, String value, int shift) throws Refused {
    try {
      BigDecimal number = new BigDecimal(value.replace('\u2212', '-')).scaleByPowerOfTen(-shift);
      boolean inRange = number.doubleValue() <= (name.equals("improve") ? 100 : Double.MAX_VALUE);
      if (number.signum() >= 0 && inRange) {
        BigDecimal brief = number.stripTrailingZeros();
        boolean plain = brief.scale() < 0 && brief.scale() > -10;
        return Operations.numeral(plain ? brief.toPlainString() : brief.toString());
      }
    } catch (NumberFormatException | ArithmeticException e) {
      // Refused below.
    }
    throw new Refused(
        name + " must be a number from 0" + (name.equals("improve") ? " to 100" : " up"), true);
  }

  private static String count(String name, String value) throws Refused {
    try {
      if (Long.parseLong(value) > 0) {
        return Long.toString(Long.parseLong(value));
      }
    } catch (NumberFormatException e) {
      // Refused below.
    }
    throw new Refused(name + " must be a whole number from 1 up", true);
  }
}
