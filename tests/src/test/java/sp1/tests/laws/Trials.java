package sp1.tests.laws;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import sp1.scratchpad.Scratchpad;

/**
 * Compares SCRATCHPAD with itself: an expression with numbers put in first, against the same with
 * those numbers put in later, by a rule, or by a loop.
 */
public final class Trials {
  /** How a trial came out. */
  public enum Outcome {
    AGREED,
    /** One way stayed, was refused or was visibly undefined. */
    UNANSWERED,
    /** They differ at these values of the real parameters, but not close by. */
    THIN,
    /** They differ, and a notice named the guess. */
    GUESSED,
    WRONG
  }

  private enum Way {
    LATER,
    LATER_IN_1974,
    RULE,
    FOR,
    FOR_IN_1974,
    PROCEDURE,
    LOOP_OVER_VARIABLES
  }

  private static final List<Way> WAYS =
      List.of(
          Way.LATER,
          Way.LATER,
          Way.LATER,
          Way.LATER,
          Way.LATER_IN_1974,
          Way.RULE,
          Way.RULE,
          Way.FOR,
          Way.FOR_IN_1974,
          Way.PROCEDURE,
          Way.LOOP_OVER_VARIABLES);

  /** Each is an assertion on the parameter #, and the values that it allows. */
  private static final List<String> REAL_RANGES =
      List.of(
          ": 0 1 -1 2 -2 1/2 -3/2 3",
          ": 0 1 -1 2 -1/2",
          "# > 0: 1 2 1/2 3 5/2",
          "# < 0: -1 -2 -1/2");

  private static final List<String> INTEGER_RANGES =
      List.of(
          "# integer: 0 1 -1 2 -2 3", "# integer & # > 0: 1 2 3 4", "# integer & # >= 0: 0 1 2 3");

  /** In 1974 a condition on a line of its own is an assertion. */
  private static final String NOT_FOR_1974 = ".*(\\[| if |df<|\\|).*|\\(.*( [<>]|=| integer).*\\)";

  private record Parameter(String name, String assertion, String value) {
    boolean isReal() {
      return "ab".contains(name);
    }
  }

  private final Grammar grammar;
  private final Random random;
  private final Judge judge = new Judge();
  private final Map<Integer, Scratchpad> workspaces = new TreeMap<>();
  private final Map<Outcome, Integer> counts = new EnumMap<>(Outcome.class);
  private final List<String> faults = new ArrayList<>();
  private boolean guessed;

  public Trials(Path subject, long seed) {
    grammar = new Grammar(subject);
    random = new Random(seed);
    for (int year : List.of(1971, 1974)) {
      Scratchpad scratchpad = new Scratchpad(0);
      scratchpad.type(")language " + year);
      scratchpad.type("nat=0");
      scratchpad.noticeTo(notice -> guessed |= notice.contains("guess"));
      scratchpad.setTimeLimit(Duration.ofSeconds(2));
      workspaces.put(year, scratchpad);
    }
  }

  /** The arguments are a subject's file, the number of trials and a seed. */
  public static void main(String[] arguments) {
    Trials trials = new Trials(Path.of(arguments[0]), Long.parseLong(arguments[2]));
    trials.run(Integer.parseInt(arguments[1]));
    trials.faults().forEach(System.out::println);
    System.out.println(arguments[0].replaceAll(".*/", "") + " " + trials.counts);
  }

  public List<String> faults() {
    return faults;
  }

  public int count(Outcome outcome) {
    return counts.getOrDefault(outcome, 0);
  }

  public void run(int trials) {
    for (int i = 0; i < trials; i++) {
      String template = grammar.expression(random);
      List<Parameter> parameters =
          List.of("a", "b", "m", "n").stream()
              .filter(name -> named(name).matcher(template).find())
              .map(this::parameter)
              .toList();
      counts.merge(trial(template, parameters, wayFor(template, parameters)), 1, Integer::sum);
    }
  }

  private static Pattern named(String name) {
    return Pattern.compile("\\b" + name + "\\b");
  }

  private <T> T anyOf(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  private Parameter parameter(String name) {
    String[] range = anyOf("ab".contains(name) ? REAL_RANGES : INTEGER_RANGES).split(": ");
    return new Parameter(name, range[0].replace("#", name), anyOf(List.of(range[1].split(" "))));
  }

  /** The language of 1974 writes vectors, conditions and scripted operators in other ways. */
  private Way wayFor(String template, List<Parameter> parameters) {
    Way way = anyOf(WAYS);
    boolean fits =
        switch (way) {
          case LATER_IN_1974, FOR_IN_1974 -> !template.matches(NOT_FOR_1974);
          case LOOP_OVER_VARIABLES -> template.contains("@");
          default -> true;
        };
    return fits && (way == Way.LOOP_OVER_VARIABLES || !parameters.isEmpty()) ? way : Way.LATER;
  }

  private Outcome trial(String template, List<Parameter> parameters, Way way) {
    List<String> replies = replies(template, parameters, way);
    Judge.Likeness likeness = judge.compare(replies.get(0), replies.get(1));
    if (likeness != Judge.Likeness.DIFFERENT) {
      boolean answered = likeness == Judge.Likeness.SAME && !Judge.isRefusal(replies.get(1));
      return answered ? Outcome.AGREED : Outcome.UNANSWERED;
    }
    if (guessed) {
      return Outcome.GUESSED;
    }
    if (parameters.stream().anyMatch(Parameter::isReal)
        && !differsNearby(template, parameters, way, "+")
        && !differsNearby(template, parameters, way, "-")) {
      return Outcome.THIN;
    }
    faults.add(
        "%s: %s%n    gives %s%n    first %s"
            .formatted(
                way,
                String.join("; ", lines(template, parameters, way)),
                replies.get(1),
                replies.get(0)));
    return Outcome.WRONG;
  }

  private boolean differsNearby(String template, List<Parameter> parameters, Way way, String sign) {
    List<Parameter> moved =
        parameters.stream()
            .map(
                it ->
                    it.isReal()
                        ? new Parameter(
                            it.name(),
                            it.assertion(),
                            it.value() + sign + (it.name().equals("a") ? "1/5" : "1/7"))
                        : it)
            .toList();
    List<String> replies = replies(template, moved, way);
    return judge.compare(replies.get(0), replies.get(1)) == Judge.Likeness.DIFFERENT;
  }

  /** What numbers first give, and what this way gives. */
  private List<String> replies(String template, List<Parameter> parameters, Way way) {
    int year = way.name().endsWith("1974") ? 1974 : 1971;
    String first = reply(1971, List.of(withValues(plain(template), parameters)));
    guessed = false;
    return List.of(first, reply(year, lines(template, parameters, way)));
  }

  private static String plain(String template) {
    return "(" + template.replace("@", "").replace('[', '(').replace(']', ')') + ")";
  }

  private static String withValues(String text, List<Parameter> parameters) {
    String result = text;
    for (Parameter parameter : parameters) {
      result = named(parameter.name()).matcher(result).replaceAll("(" + parameter.value() + ")");
    }
    return result;
  }

  private static List<String> lines(String template, List<Parameter> parameters, Way way) {
    String e = plain(template);
    String names = parameters.stream().map(Parameter::name).collect(Collectors.joining(","));
    String call = "g(" + withValues(names, parameters) + ")";
    List<String> lines = new ArrayList<>();
    switch (way) {
      case LATER, LATER_IN_1974 -> {
        parameters.forEach(
            it -> lines.add(it.assertion().replace(" & ", way == Way.LATER ? " & " : "; ")));
        lines.add(e);
        parameters.forEach(it -> lines.add(it.name() + "=" + it.value()));
        lines.add("ws");
      }
      case RULE -> lines.addAll(List.of("g(" + names + ")=" + e, "(" + call + ")"));
      case PROCEDURE ->
          lines.addAll(List.of("g(" + names + ")=begin " + e + " end", "(" + call + ")"));
      case FOR, FOR_IN_1974 -> {
        String loop =
            way == Way.FOR ? "((%s) for %s in (%s,%3$s))<2>" : "[(%s) for %s in [%s,%3$s]].2";
        Parameter last = parameters.get(parameters.size() - 1);
        String body = withValues(e, parameters.subList(0, parameters.size() - 1));
        lines.add(loop.formatted(body, last.name(), last.value()));
      }
      case LOOP_OVER_VARIABLES ->
          lines.add(
              "("
                  + withValues(plain(template.replace("@x", "w")), parameters)
                  + " for w in (x,x))<2>");
    }
    return lines;
  }

  /** The last reply, or the first refusal. */
  private String reply(int year, List<String> lines) {
    Scratchpad scratchpad = workspaces.get(year);
    Runnable takeBack = scratchpad.mark();
    String reply = "";
    for (String line : lines) {
      if (!Judge.isRefusal(reply)) {
        String typed = year == 1974 ? line.replace("[", "(/").replace("]", "/)") : line;
        reply = String.join(" ", scratchpad.type(typed));
      }
    }
    takeBack.run();
    return reply.replace("(/", "(").replace("/)", ")").replaceFirst("^G\\(.*?\\):  ", "");
  }
}
