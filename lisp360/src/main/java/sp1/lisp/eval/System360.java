package sp1.lisp.eval;

import static sp1.lisp.Lists.isNil;
import static sp1.lisp.Symbol.NIL;

import java.util.function.Consumer;
import java.util.stream.Collectors;
import sp1.lisp.Cons;
import sp1.lisp.LispError;
import sp1.lisp.Numbers;
import sp1.lisp.Reader;
import sp1.lisp.Symbol;

/** The System/360 dialect. It is written in LISP, on the few built-ins that are added here. */
public final class System360 {
  private System360() {}

  public static void install(Interpreter lisp, Devices devices) {
    lisp.asSystem(() -> installBuiltins(lisp, devices));
    lisp.run(
        () -> {
          lisp.require("sp1/lisp/360/dialect");
          return NIL;
        });
  }

  /** Tells BATCH whether the input is cards, and not a person at the keyboard. */
  public static void setBatch(Interpreter lisp, boolean batch) {
    lisp.setGlobal("*BATCH*", Symbol.truth(batch));
  }

  private static void installBuiltins(Interpreter lisp, Devices devices) {
    lisp.define(
        "INPUT-FILE",
        name ->
            lisp.cards.readerOf(
                devices.read(name.toString()).stream()
                    .map(card -> card + "\n")
                    .collect(Collectors.joining())));
    lisp.define("OUTPUT-FILE", name -> devices.write(name.toString()));
    action(lisp, "SELECT-INPUT", file -> lisp.cards.select(isNil(file) ? null : input(file)));
    action(lisp, "SELECT-OUTPUT", file -> lisp.console.select(isNil(file) ? null : output(file)));
    action(lisp, "CLOSE-OUTPUT", file -> lisp.console.close(output(file)));
    action(lisp, "SET-LINE-WIDTH", columns -> lisp.console.width = Numbers.toInt(columns));
    lisp.define(
        "RESPELL",
        (atom, name) -> {
          lisp.oblist.respell(AtomFunctions.symbol(atom), name.toString());
          return atom;
        });
    lisp.define(
        "KEEP-VALUE-IN",
        (name, place) -> {
          lisp.cell(Scope.variableName(name)).changing().place =
              LispError.require(Cons.class, "A LIST", place);
          return name;
        });
  }

  private static void action(Interpreter lisp, String name, Consumer<Object> body) {
    lisp.define(
        name,
        argument -> {
          body.accept(argument);
          return NIL;
        });
  }

  private static Reader input(Object file) {
    return LispError.require(Reader.class, "AN INPUT FILE", file);
  }

  private static Devices.Sink output(Object file) {
    return LispError.require(Devices.Sink.class, "AN OUTPUT FILE", file);
  }
}
