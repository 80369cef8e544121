package sp1.lisp.eval;

import java.util.HashSet;
import java.util.Set;
import sp1.lisp.Attention;
import sp1.lisp.Cons;
import sp1.lisp.Lists;
import sp1.lisp.Symbol;

/**
 * What was declared of a function's variables when it was compiled. All the others are lexical.
 *
 * @param lenient whether its calls drop extra arguments and supply NIL for missing ones
 */
record Declarations(Set<Symbol> special, Set<Symbol> common, boolean lenient) {
  private static final Symbol COMMON = Symbol.of("COMMON");

  static Declarations inForce(Interpreter lisp, Object definition, boolean lenient) {
    Declarations found = new Declarations(new HashSet<>(), new HashSet<>(), lenient);
    found.gather(lisp, definition);
    return found;
  }

  private void gather(Interpreter lisp, Object form) {
    for (Object rest = form; rest instanceof Cons pair; rest = pair.cdr) {
      Attention.poll();
      gather(lisp, pair.car);
    }
    if (form instanceof Symbol name) {
      if (lisp.cell(name).special) {
        special.add(name);
      } else if (!Lists.isNil(lisp.definitions().get(name, COMMON))) {
        common.add(name);
      }
    }
  }
}
