package sp1.scratchpad;

import static sp1.lisp.Symbol.NIL;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import sp1.lisp.Cons;
import sp1.lisp.LispError;
import sp1.lisp.Lists;
import sp1.lisp.Numbers;
import sp1.lisp.eval.Interpreter;
import sp1.scratchpad.algebra.AlgebraFunctions;
import sp1.scratchpad.input.Step;
import sp1.scratchpad.input.SyntaxError;
import sp1.scratchpad.input.Translator;
import sp1.scratchpad.output.Display;
import sp1.scratchpad.output.Notations;

/**
 * The LISP system that holds the evaluator, and the built-ins through which it reads and prints.
 */
final class Evaluator {
  /** Room for the deepest nesting of rules that the evaluator itself allows. */
  private static final int DEPTH_LIMIT = 1_500_000;

  final Interpreter lisp = new Interpreter(DEPTH_LIMIT);

  /** The input translator with the user's extensions. */
  Translator translator;

  Language language = Language.FIRST;

  /** The cause of the last bare refusal or syntax error, or why a form stayed; or "". */
  String why = "";

  private Replies replies = new Replies(0, unheard -> {});

  Evaluator() {
    AlgebraFunctions.install(lisp);
    lisp.define("LINEAR-TEXT", Display::linear);
    lisp.define("PARSE-EXPRESSION", text -> Translator.BASE.expression(upperCase(text)));
    lisp.define("TRANSLATE", text -> translate(upperCase(text)));
    lisp.define("PRINT-REPLY", 4, 4, this::printReply);
    lisp.define("WITHIN-SECONDS", this::withinSeconds);
    lisp.define("WITHIN-WORK", this::withinWork);
    lisp.define("EXPLAIN", this::explain);
    lisp.define("LANGUAGE-YEAR", 0, 0, none -> (long) language.year());
    lisp.define("LINE-WIDTH", 0, 0, none -> (long) replies.width());
    lisp.define("PRINT-TEXT", this::printText);
    lisp.define("PRINT-NOTICE", this::printNotice);
    lisp.define("HELP-USAGE", name -> new Help(this).usage(name.toString()));
    lisp.define("LOWER-CASE", text -> text.toString().toLowerCase(Locale.ROOT));
    lisp.require("sp1/scratchpad/system");
    translator = Translator.BASE;
  }

  void printTo(Replies destination) {
    replies = destination;
    lisp.printTo(destination::prose);
  }

  /** Calls a function of the supervisor, and throws the refusal that it gives, if any. */
  void perform(String function, Object... arguments) {
    if (call(function, arguments) instanceof Cons refusal) {
      Object why = Lists.nth(refusal, 1);
      throw new Refusal(refusal.car.toString(), Lists.isNil(why) ? "" : why.toString());
    }
  }

  Object call(String function, Object... arguments) {
    return lisp.run(() -> lisp.call(function, arguments));
  }

  boolean holds(String predicate, Object... arguments) {
    return !Lists.isNil(call(predicate, arguments));
  }

  List<String> strings(String function, Object... arguments) {
    return Lists.items(call(function, arguments)).stream().map(Object::toString).toList();
  }

  /** Every rule, block and numbered value. It never changes, so to keep it is to keep them all. */
  Object environment() {
    return lisp.global("*ENVIRONMENT*");
  }

  void restore(Object environment) {
    lisp.setGlobal("*ENVIRONMENT*", environment);
  }

  /** Drops the remembered values, which may fill the heap, or rest on a redefined function. */
  void forgetValues() {
    call("FORGET-VALUES");
  }

  boolean isWaiting() {
    return !Lists.isNil(lisp.global("*WAITING-TASKS*"));
  }

  void stopWaiting() {
    lisp.setGlobal("*WAITING-TASKS*", NIL);
  }

  private static String upperCase(Object text) {
    return text.toString().toUpperCase(Locale.ROOT);
  }

  /** The commands of a procedure's line, or the reason why it cannot be read. */
  private Object translate(String line) {
    List<Object> commands = new ArrayList<>();
    try {
      for (Step step : translator.translate(line)) {
        if (!(step instanceof Step.Command command)) {
          return "A PROCEDURE CANNOT EXTEND THE SYNTAX";
        }
        commands.add(command.form());
      }
    } catch (SyntaxError error) {
      return String.valueOf(error.getMessage());
    }
    return Lists.from(commands);
  }

  /** (print-reply style number label tree) */
  private Object printReply(Object[] arguments) {
    Display.Style style = Display.Style.valueOf(arguments[0].toString().substring(1));
    Notations notations =
        new Notations(
            style == Display.Style.FORTRAN || language.laterInUse() != null
                ? Translator.BASE
                : translator);
    Object label = notations.applyTo(arguments[2]);
    replies.value(style, arguments[1].toString(), label, notations.applyTo(arguments[3]));
    return NIL;
  }

  /** The value of a function of no arguments, or NIL if it takes too long. */
  private Object withinSeconds(Object seconds, Object function) {
    try {
      return new TimeLimit(Duration.ofSeconds(Numbers.toInt(seconds)))
          .bound(() -> lisp.run(lisp.procedure(function)::call));
    } catch (Refusal tooLong) {
      return NIL;
    }
  }

  /** The value of a function of no arguments, or NIL if it takes more than so many steps. */
  private Object withinWork(Object steps, Object function) {
    long most = LispError.require(Long.class, "A NUMBER OF STEPS", steps);
    return lisp.callWithin(most, lisp.procedure(function)).orElse(NIL);
  }

  /** Gives )why something to say of a command that was carried out. */
  private Object explain(Object text) {
    why = text.toString();
    return NIL;
  }

  private Object printNotice(Object text) {
    replies.notice(text.toString());
    return NIL;
  }

  /** Trailing blanks are dropped, since the carrier would take time to space over them. */
  private Object printText(Object text) {
    replies.prose(text.toString().stripTrailing());
    return NIL;
  }
}
