package sp1.scratchpad;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sp1.lisp.LispError;
import sp1.lisp.Resources;
import sp1.scratchpad.Commands.Source;
import sp1.scratchpad.input.Translator1974;

/** The commands )language and )use. A package is a file of commands in the language of 1974. */
final class Packages {
  private static final Pattern USE = Pattern.compile("(?i)\\) *USE +(.+)");

  private final Evaluator evaluator;
  private final Commands commands;

  /** The names of the packages that are being loaded. */
  private final Set<String> loading = new HashSet<>();

  /** Gives the lines of a package that is not one of ours. */
  Function<String, List<String>> files =
      name -> {
        throw new LispError("THERE IS NO PACKAGE " + name);
      };

  Packages(Evaluator evaluator, Commands commands) {
    this.evaluator = evaluator;
    this.commands = commands;
  }

  void switchTo(String year, Replies replies) {
    if (year.isEmpty()) {
      replies.prose("THE LANGUAGE IS THAT OF " + evaluator.language.year());
      return;
    }
    if (!year.matches(Language.EARLIER + "|" + Language.LATER)) {
      throw Refusal.because("THE LANGUAGES ARE THOSE OF 1971 AND 1974");
    }
    Translator1974 later = evaluator.language.later();
    if (later == null && Integer.parseInt(year) == Language.LATER) {
      evaluator.call("REQUIRE", "sp1/scratchpad/language1974/language");
      evaluator.call("INSTALL-PRIMITIVES");
      evaluator.language = new Language(Language.LATER, Translator1974.basic());
      use("SETS", replies);
      evaluator.call("FREEZE-SYSTEM-RULES");
    } else {
      evaluator.language = new Language(Integer.parseInt(year), later);
    }
  }

  /** Loads the whole package, or else none of it. */
  void use(String name, Replies replies) {
    if (name.isEmpty() || evaluator.language.laterInUse() == null) {
      throw Refusal.because(
          name.isEmpty()
              ? ")USE NEEDS THE NAME OF A PACKAGE OR A FILE"
              : "A PACKAGE IS IN THE LANGUAGE OF 1974. TYPE )LANGUAGE 1974 FIRST");
    }
    if (!isShipped(name)) {
      load(name, replies);
      return;
    }
    evaluator.call("ENTER-PACKAGE");
    try {
      load(name, replies);
    } finally {
      evaluator.call("LEAVE-PACKAGE");
    }
  }

  private void load(String name, Replies replies) {
    if (!loading.add(name)) {
      throw Refusal.because(
          "THE PACKAGE " + capitals(name) + " USES ITSELF, SO NONE OF IT IS KEPT");
    }
    Evaluator.Snapshot before = evaluator.snapshot();
    try {
      carryOutLines(name, replies);
    } catch (Refusal refusal) {
      evaluator.restore(before);
      throw refusal;
    } finally {
      loading.remove(name);
    }
  }

  private void carryOutLines(String name, Replies replies) {
    List<String> lines = linesOf(name);
    Source source = isShipped(name) ? Source.SHIPPED_PACKAGE : Source.USERS_PACKAGE;
    StringBuilder command = new StringBuilder();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).stripTrailing();
      boolean continued = line.endsWith("_");
      if (!line.startsWith("#")) {
        command.append(line, 0, line.length() - (continued ? 1 : 0));
      }
      if (!continued || i == lines.size() - 1) {
        if (!carryOut(command.toString().strip(), source, replies)) {
          throw Refusal.because(
              "LINE " + (i + 1) + " OF " + capitals(name) + " FAILED, SO NONE OF IT IS KEPT");
        }
        command.setLength(0);
      }
    }
  }

  /** A package may use another, whose name keeps its case, and may start by naming its language. */
  private boolean carryOut(String command, Source source, Replies replies) {
    Matcher used = USE.matcher(command);
    if (used.matches()) {
      use(used.group(1), replies);
      return true;
    }
    return command.matches("(?i)|\\) *LANGUAGE +1974")
        || commands.carryOut(capitals(command), source, replies);
  }

  private static String capitals(String text) {
    return text.toUpperCase(Locale.ROOT);
  }

  private static boolean isShipped(String name) {
    return Scratchpad.PACKAGES.contains(name.toLowerCase(Locale.ROOT));
  }

  private List<String> linesOf(String name) {
    try {
      return isShipped(name)
          ? Resources.text("sp1/scratchpad/packages/" + name.toLowerCase(Locale.ROOT) + ".sp")
              .lines()
              .toList()
          : files.apply(name);
    } catch (LispError unreadable) {
      throw Refusal.because(String.valueOf(unreadable.getMessage()));
    }
  }
}
