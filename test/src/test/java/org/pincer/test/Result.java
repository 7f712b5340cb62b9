package org.pincer.test;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import java.util.List;

/** What a command did. */
public record Result(int status, String out, String err) {
  /** Asserts the exit status. */
  @CanIgnoreReturnValue
  public Result expect(int wanted) {
    assertEquals(wanted, status, this::toString);
    return this;
  }

  /** The output of --json, parsed strictly. */
  public JsonObject json() {
    assertTrue(out.startsWith("{"), this::toString);
    return new GsonBuilder()
        .setStrictness(Strictness.STRICT)
        .create()
        .fromJson(out, JsonObject.class);
  }

  public List<ReportedBox> boxes() {
    return json().getAsJsonArray("boxes").asList().stream().map(ReportedBox::of).toList();
  }

  /** The volume of the boxes of one kind. */
  public double volume(String kind) {
    return boxes().stream()
        .filter(box -> box.kind().equals(kind))
        .mapToDouble(ReportedBox::volume)
        .sum();
  }

  public double volume() {
    return boxes().stream().mapToDouble(ReportedBox::volume).sum();
  }

  public Bounds optimum() {
    return Bounds.of(json().get("optimum"));
  }

  public List<String> variables() {
    return json().getAsJsonArray("variables").asList().stream()
        .map(JsonElement::getAsString)
        .toList();
  }

  /**
   * Asserts a complete search with one box for each root, and no other. A root is its coordinates
   * with spaces between, each exact or to 25 digits or more.
   */
  @CanIgnoreReturnValue
  public Result expectRoots(String... roots) {
    List<ReportedBox> boxes = expect(0).boxes();
    assertEquals(roots.length, boxes.size(), this::toString);
    for (String root : roots) {
      assertEquals(
          1, boxes.stream().filter(box -> box.holds(root)).count(), () -> root + " in " + this);
    }
    assertTrue(boxes.stream().allMatch(box -> box.width() < 1e-6), this::toString);
    return this;
  }

  /** As expectRoots, with each box proved to hold exactly one solution. */
  @CanIgnoreReturnValue
  public Result expectProvedRoots(String... roots) {
    assertTrue(
        expectRoots(roots).boxes().stream().allMatch(box -> box.kind().equals("unique")),
        this::toString);
    return this;
  }

  @Override
  public String toString() {
    return "status " + status + "\n" + out.substring(0, Math.min(out.length(), 4000)) + err;
  }
}
