package sp1.scratchpad;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sp1.lisp.Attention;
import sp1.lisp.Resources;

/**
 * The help sheet and its topics. An example is typed into a workspace of its own as it is shown.
 */
final class Help {
  private static final String EXAMPLE = ">>> ";

  private Help() {}

  static void print(String name, Replies replies) {
    List<String> lines = topics().get(name.replace(")", "").strip());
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

  /** The lines under each "== NAME NAME ..." of the help file. The sheet itself has the name "". */
  static Map<String, List<String>> topics() {
    Map<String, List<String>> topics = new LinkedHashMap<>();
    List<String> lines = new ArrayList<>();
    topics.put("", lines);
    for (String line : Resources.text("sp1/scratchpad/help.txt").lines().toList()) {
      if (line.startsWith("== ")) {
        lines = new ArrayList<>();
        for (String name : line.substring(3).toUpperCase(Locale.ROOT).split(" ", -1)) {
          topics.put(name, lines);
        }
      } else {
        lines.add(line);
      }
    }
    return topics;
  }

  /** How a form is written, as its topic first shows it; or "" if it does not. */
  static String usage(String name) {
    Matcher form =
        Pattern.compile("(?i)\\b" + Pattern.quote(name) + "\\([a-z,.]+\\)")
            .matcher(String.join(" ", topics().getOrDefault(name, List.of())));
    return form.find() ? form.group() : "";
  }
}
