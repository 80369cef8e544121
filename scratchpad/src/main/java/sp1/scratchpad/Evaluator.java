package sp1.scratchpad;

import static sp1.lisp.Symbol.NIL;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import sp1.lisp.Attention;
import sp1.lisp.Cons;
import sp1.lisp.DeepStack;
import sp1.lisp.LispError;
import sp1.lisp.Lists;
import sp1.lisp.Numbers;
import sp1.lisp.Symbol;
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

  private static final int MOST_MEMOISED = 500_000;

  /**
   * All that a reply depends on, apart from the user's own LISP.
   *
   * @param freshCount how many variables have been generated, whose names decide their order
   */
  record Snapshot(
      Object environment,
      Translator translator,
      Language language,
      Memo memo,
      int memoMark,
      Object freshCount) {
    Snapshot withoutMemo() {
      return new Snapshot(environment, translator, language, new Memo(), 0, freshCount);
    }

    /** Whether the two have the same rules, values and notations. */
    boolean looksLike(Snapshot other) {
      return environment.equals(other.environment)
          && translator.equals(other.translator)
          && language.equals(other.language);
    }
  }

  final Interpreter lisp = new Interpreter(DEPTH_LIMIT);

  /** The input translator with the user's extensions. */
  Translator translator;

  Language language = Language.FIRST;

  /** The cause of the last bare refusal or syntax error, or why a form stayed; or "". */
  String why = "";

  /** How often a snapshot has been restored without the values that it had memoised. */
  int losses;

  private Memo memo = new Memo();
  private Replies replies = new Replies(0, unheard -> {});

  Evaluator() {
    AlgebraFunctions.install(lisp);
    lisp.define("LINEAR-TEXT", Display::linear);
    lisp.define("PARSE-EXPRESSION", text -> Translator.BASE.expression(upperCase(text)));
    lisp.define("TRANSLATE", text -> translate(upperCase(text)));
    lisp.define("IN-NOTATIONS", tree -> new Notations(translator).spelledOut(tree));
    lisp.define("PRINT-REPLY", 4, 4, this::printReply);
    lisp.define("WITHIN-SECONDS", this::withinSeconds);
    lisp.define("WITHIN-WORK", this::withinWork);
    lisp.define("EXPLAIN", this::explain);
    lisp.define("LANGUAGE-YEAR", 0, 0, none -> (long) language.year());
    lisp.define("LINE-WIDTH", 0, 0, none -> (long) replies.width());
    lisp.define("PRINT-TEXT", this::printText);
    lisp.define("PRINT-NOTICE", this::printNotice);
    lisp.define("HELP-USAGE", name -> new Help(this).usage(name.toString()));
    lisp.define(
        "HELP-NEAR",
        name -> Lists.from(new Help(this).near(name.toString()).stream().map(Symbol::of).toList()));
    lisp.define("LOWER-CASE", text -> text.toString().toLowerCase(Locale.ROOT));
    lisp.define(
        "SWITCHED-ON?", name -> Symbol.truth(!"false".equals(System.getProperty(name.toString()))));
    lisp.define("MEMO-GET", key -> memo.get(key));
    lisp.define("MEMO-PUT", this::memoise);
    lisp.define("FORGET-VALUES", 0, 0, none -> forgetValues());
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

  Snapshot snapshot() {
    return new Snapshot(
        lisp.global("*ENVIRONMENT*"),
        translator,
        language,
        memo,
        memo.mark(),
        lisp.global("*FRESH-COUNT*"));
  }

  void restore(Snapshot earlier) {
    setEnvironment(earlier.environment());
    translator = earlier.translator();
    language = earlier.language();
    lisp.setGlobal("*FRESH-COUNT*", earlier.freshCount());
    memo = earlier.memo();
    if (!DeepStack.call(() -> Attention.deferred(() -> memo.cutBackTo(earlier.memoMark())))) {
      losses += earlier.memoMark() > 0 ? 1 : 0;
      forgetValues();
    }
  }

  /** A way back that leaves no trace of what is done meanwhile, in LISP or for )why either. */
  Runnable mark() {
    Snapshot before = snapshot();
    Runnable lispChanges = lisp.mark();
    String cause = why;
    return () -> {
      lispChanges.run();
      restore(before);
      why = cause;
    };
  }

  void setEnvironment(Object environment) {
    lisp.setGlobal("*ENVIRONMENT*", environment);
  }

  /** Starts an empty memo. Snapshots keep the old one. */
  Object forgetValues() {
    memo = new Memo();
    return NIL;
  }

  private Object memoise(Object key, Object value) {
    if (memo.size() > MOST_MEMOISED) {
      forgetValues();
    }
    return memo.put(key, value);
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
