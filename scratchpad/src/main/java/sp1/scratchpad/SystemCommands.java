package sp1.scratchpad;

import java.util.List;
import java.util.Locale;
import sp1.lisp.LispError;
import sp1.scratchpad.input.MetaLisp;
import sp1.scratchpad.input.SyntaxError;

/** The commands that start with a closing bracket, but for those that need files or a terminal. */
final class SystemCommands {
  private final Evaluator evaluator;
  private final History history;
  private final Commands commands;
  final Packages packages;

  SystemCommands(Evaluator evaluator, History history, Commands commands) {
    this.evaluator = evaluator;
    this.history = history;
    this.commands = commands;
    packages = new Packages(evaluator, commands);
  }

  void carryOut(String name, String argument, Replies replies) {
    evaluator.stopWaiting();
    switch (name) {
      case "HELP" -> new Help(evaluator).print(argument, replies);
      case "LIST" -> list(argument, replies);
      case "META" -> meta(argument, replies);
      case "LANGUAGE" -> packages.switchTo(argument, replies);
      case "USE" -> packages.use(argument, replies);
      case "REVERT" -> history.revert(number(name, argument));
      case "BACK" -> throw Refusal.because(")BACK LEAVES LISP, AND THIS IS SCRATCHPAD");
      case "LISP", "QUIT" -> throw Refusal.because("NOTHING MAY FOLLOW )" + name);
      case "WHY", "RULES", "HISTORY", "UNDO", "CLEAR", "FREEZE" -> {
        if (!argument.isEmpty()) {
          throw Refusal.because("NOTHING MAY FOLLOW )" + name);
        }
        carryOut(name, replies);
      }
      default -> throw Refusal.because("THERE IS NO COMMAND )" + name + ". TYPE )HELP");
    }
  }

  private void carryOut(String name, Replies replies) {
    Exchange command =
        new Exchange(")" + name.toLowerCase(Locale.ROOT), List.of(), replies.width());
    switch (name) {
      case "WHY" ->
          replies.prose(commands.why().isEmpty() ? "THERE IS NOTHING TO EXPLAIN" : commands.why());
      case "RULES" -> printAll(evaluator.strings("RULE-LINES"), "THERE ARE NO RULES", replies);
      case "HISTORY" -> history(replies);
      case "UNDO" -> history.undo();
      case "CLEAR" -> clear(command, replies);
      default -> history.freeze(command);
    }
  }

  private void meta(String text, Replies replies) {
    try {
      MetaLisp.Result result =
          LispError.guarded(() -> MetaLisp.carryOut(evaluator.translator, text, replies.width()));
      evaluator.translator = result.translator();
      result.lines().forEach(replies::prose);
    } catch (SyntaxError error) {
      replies.typeBack(text, error.offset());
      throw Refusal.because("THAT IS NOT META NOTATION. TYPE )HELP META");
    } catch (LispError error) {
      throw Refusal.because(String.valueOf(error.getMessage()));
    }
  }

  /** The workspace is emptied, and the language stays. */
  private void clear(Exchange command, Replies replies) {
    int year = evaluator.language.year();
    history.clear(command);
    if (evaluator.language.year() != year) {
      packages.switchTo(String.valueOf(year), replies);
      history.amend(new Exchange(")language " + year, List.of(), replies.width()));
    }
  }

  private static long number(String name, String argument) {
    if (!argument.matches("\\d{1,18}")) {
      throw Refusal.because(")" + name + " NEEDS A NUMBER");
    }
    return Long.parseLong(argument);
  }

  private static void printAll(List<String> lines, String ifNone, Replies replies) {
    (lines.isEmpty() ? List.of(ifNone) : lines).forEach(replies::prose);
  }

  private void list(String argument, Replies replies) {
    if (argument.isEmpty()) {
      printAll(evaluator.strings("BLOCK-LISTINGS"), "THERE ARE NO BLOCKS", replies);
      return;
    }
    List<String> lines = evaluator.strings("BLOCK-LISTING", number("LIST", argument));
    if (lines.isEmpty()) {
      throw Refusal.because("THERE IS NO BLOCK " + argument);
    }
    lines.forEach(replies::prose);
  }

  private void history(Replies replies) {
    List<History.Values> lines = history.values();
    if (lines.isEmpty()) {
      replies.prose("THERE ARE NO VALUES YET");
    }
    for (History.Values values : lines) {
      for (Exchange exchange : values.exchanges()) {
        if (!exchange.typed().isBlank()) {
          replies.prose("    " + exchange.typed());
        }
      }
      for (long number = values.first(); number <= values.last(); number++) {
        evaluator.call("PRINT-NUMBERED-VALUE", number);
      }
    }
  }
}
