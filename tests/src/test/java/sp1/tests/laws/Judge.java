package sp1.tests.laws;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import sp1.scratchpad.Scratchpad;

/** Says whether two replies in linear notation mean the same. */
final class Judge {
  /** What two replies are to each other. The order is that of how much it matters. */
  enum Likeness {
    SAME,
    UNKNOWN,
    DIFFERENT
  }

  /** A refusal that makes a mathematical claim, and is not just "I cannot tell". */
  private static final Pattern VERDICT =
      Pattern.compile("DIVERGES|INCONSISTENT|NO LIMIT|FROM BELOW|SINGULAR\\b");

  /** The unknown forms get values too, as the last step. */
  private static final String FORMS = "f(t)=t**3+2*t+5; u<i>=i**2+i+7";

  private static final List<String> POINTS = List.of("x=3/7, y=5/11", "x=-5/3, y=-2/13");

  private final Scratchpad scratchpad = new Scratchpad(0);

  Judge() {
    scratchpad.type("nat=0; " + FORMS);
    scratchpad.setTimeLimit(Duration.ofSeconds(2));
  }

  static boolean isRefusal(String reply) {
    return reply.startsWith("CAN'T DO") || reply.startsWith("DON'T KNOW");
  }

  Likeness compare(String one, String other) {
    if (one.equals(other) || (isRefusal(one) && isRefusal(other))) {
      return Likeness.SAME;
    }
    if (isRefusal(one) || isRefusal(other)) {
      boolean contradicts =
          VERDICT.matcher(isRefusal(one) ? one : other).find()
              && isNumber(isRefusal(one) ? other : one);
      return contradicts ? Likeness.DIFFERENT : Likeness.UNKNOWN;
    }
    return compareValues(one, other);
  }

  private Likeness compareValues(String one, String other) {
    List<String> these = equationsOrElements(one);
    List<String> those = equationsOrElements(other);
    if (isSolution(these) && isSolution(those)) {
      return worse(covers(these, those), covers(those, these));
    }
    if (these.size() != those.size()) {
      return isNumber(one) && isNumber(other) ? Likeness.DIFFERENT : Likeness.UNKNOWN;
    }
    return these.size() == 1
        ? compareScalars(one, other)
        : IntStream.range(0, these.size())
            .mapToObj(i -> compare(these.get(i), those.get(i)))
            .reduce(Likeness.SAME, Judge::worse);
  }

  private static Likeness worse(Likeness a, Likeness b) {
    return a.compareTo(b) > 0 ? a : b;
  }

  private static boolean isSolution(List<String> elements) {
    return elements.stream().allMatch(element -> element.matches("[A-Z] = .*"));
  }

  /** Solutions are compared as sets. */
  private Likeness covers(List<String> these, List<String> those) {
    return these.stream()
        .map(
            one ->
                those.stream()
                    .filter(other -> other.charAt(0) == one.charAt(0))
                    .map(other -> compareScalars(one.substring(4), other.substring(4)))
                    .min(Likeness::compareTo)
                    .orElse(Likeness.DIFFERENT))
        .reduce(Likeness.SAME, Judge::worse);
  }

  private boolean isNumber(String reply) {
    return elements(reply).stream()
        .map(element -> element.replaceFirst("^[A-Z] = ", ""))
        .allMatch(element -> element.matches("-?INF") || !size(element, POINTS.get(0)).isEmpty());
  }

  private Likeness compareScalars(String one, String other) {
    if (one.matches("-?INF") || other.matches("-?INF")) {
      return isNumber(one) && isNumber(other) ? Likeness.DIFFERENT : Likeness.UNKNOWN;
    }
    List<String> sizes =
        POINTS.stream().map(point -> size("(" + one + ")-(" + other + ")", point)).toList();
    if (sizes.stream().anyMatch(size -> !size.isEmpty() && !size.equals("1.000000"))) {
      return Likeness.DIFFERENT;
    }
    return sizes.contains("1.000000") ? Likeness.SAME : Likeness.UNKNOWN;
  }

  /** A decimal that is 1 just if the value is 0, or "" if there is no numerical value. */
  private String size(String value, String point) {
    Runnable takeBack = scratchpad.mark();
    scratchpad.type(point.replace(',', ';'));
    String reply =
        String.join(
            "", scratchpad.type("d=" + value + "; approx(1+absval(re(d))+absval(im(d)),7)"));
    takeBack.run();
    return reply.matches("[0-9][-0-9.*()]*") ? reply : "";
  }

  /** Several solutions of a system are taken as one set of equations. */
  private static List<String> equationsOrElements(String reply) {
    List<String> inner = elements(reply).stream().flatMap(it -> elements(it).stream()).toList();
    return isSolution(inner) ? inner : elements(reply);
  }

  /** The elements of a vector, or the reply alone. */
  private static List<String> elements(String reply) {
    List<String> elements = new ArrayList<>();
    int depth = 0;
    int start = 1;
    for (int i = 0; i < reply.length(); i++) {
      char character = reply.charAt(i);
      depth += character == '(' ? 1 : character == ')' ? -1 : 0;
      if (depth == 0 && i < reply.length() - 1) {
        return List.of(reply);
      }
      if (depth == 0 || (depth == 1 && character == ',' && !isInScript(reply, i))) {
        elements.add(reply.substring(Math.min(start, i), i));
        start = i + 1;
      }
    }
    return elements.size() > 1 || isSolution(elements) ? elements : List.of(reply);
  }

  private static boolean isInScript(String reply, int place) {
    return reply.substring(0, place).matches(".*\\w<[^>]*");
  }
}
