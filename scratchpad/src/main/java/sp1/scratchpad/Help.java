package sp1.scratchpad;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import sp1.lisp.Attention;
import sp1.lisp.Resources;

/**
 * The help sheet and its topics. An example is typed into a workspace of its own as it is shown.
 */
final class Help {
  private static final String EXAMPLE = ">>> ";

  /** A shorter name, such as SINC, is near to some topic by chance. */
  private static final int SHORTEST_MISSPELLING = 5;

  private final Evaluator evaluator;

  Help(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  void print(String name, Replies replies) {
    String topic = name.replace(")", "").strip();
    List<String> lines =
        topics().get(topic.isEmpty() ? String.valueOf(evaluator.language.year()) : topic);
    if (lines == null) {
      throw Refusal.because("THERE IS NO HELP FOR " + name + ". TYPE )HELP FOR THE NAMES");
    }
    Scratchpad scratch = null;
    for (String line : lines) {
      if (line.startsWith(EXAMPLE)) {
        String typed = line.substring(EXAMPLE.length());
        replies.prose("    " + typed);
        scratch = scratch == null ? new Scratchpad(replies.width()) : scratch;
        if (scratch.type(typed, replies::print) == Outcome.INTERRUPTED) {
          throw new Attention();
        }
      } else {
        replies.prose(line);
      }
    }
  }

  /** The lines under each "== NAME NAME ..." of the help files. A sheet is named by its year. */
  Map<String, List<String>> topics() {
    Map<String, List<String>> topics = new LinkedHashMap<>();
    evaluator.strings("HELP-FILES").forEach(path -> read(Resources.text(path), topics));
    return topics;
  }

  private static void read(String text, Map<String, List<String>> topics) {
    List<String> lines = new ArrayList<>();
    for (String line : text.lines().toList()) {
      if (line.startsWith("== ")) {
        lines = new ArrayList<>();
        for (String name : line.substring(3).toUpperCase(Locale.ROOT).split(" ", -1)) {
          topics.put(name, lines);
        }
      } else {
        lines.add(line);
      }
    }
  }

  /** How a form is written, as its topic first shows it; or "" if it does not. */
  String usage(String name) {
    Matcher form =
        Pattern.compile("(?i)\\b" + Pattern.quote(name) + "\\([a-z,.]+\\)")
            .matcher(String.join(" ", topics().getOrDefault(name, List.of())));
    return form.find() ? form.group() : "";
  }

  /** The topics that one slip of the fingers turns into this name. */
  List<String> near(String name) {
    return name.length() < SHORTEST_MISSPELLING || !StringUtils.isAlpha(name)
        ? List.of()
        : topics().keySet().stream().filter(topic -> isOneSlipApart(name, topic)).toList();
  }

  /** Whether a letter is added, dropped or changed, or two neighbours are exchanged. */
  private static boolean isOneSlipApart(String a, String b) {
    int start = StringUtils.indexOfDifference(a, b);
    if (start < 0) {
      return false;
    }
    String x = StringUtils.reverse(a.substring(start));
    String y = StringUtils.reverse(b.substring(start));
    int shared = StringUtils.getCommonPrefix(x, y).length();
    int rest = Math.max(x.length(), y.length()) - shared;
    return rest == 1
        || (rest == 2 && x.substring(shared).equals(StringUtils.reverse(y.substring(shared))));
  }
}
