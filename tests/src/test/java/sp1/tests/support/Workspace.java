package sp1.tests.support;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import sp1.scratchpad.Formula;
import sp1.scratchpad.Scratchpad;

/** A workspace that answers in one line of linear text. */
public final class Workspace {
  private final Scratchpad scratchpad = new Scratchpad(0);

  public Workspace(String... lines) {
    type("nat=0");
    Arrays.stream(lines).forEach(this::type);
  }

  /** The replies to a line, with " ; " between them. */
  public String type(String line) {
    return String.join(" ; ", scratchpad.type(line));
  }

  public void assertSame(String expected, String actual) {
    assertEquals("0", type("(" + expected + ")-(" + actual + ")"), expected + " is not " + actual);
  }

  public Formula formula() {
    return scratchpad.formula().orElseThrow();
  }
}
