package sp1.lisp.eval;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sp1.lisp.Cons;
import sp1.lisp.LispError;
import sp1.lisp.Lists;
import sp1.lisp.Symbol;

/** The variables of one function while it is analysed, and the frame slots that they get. */
final class Scope {
  /** How a function's variables are seen from the functions it calls. */
  enum Kind {
    /** Not at all, unless declared: DEFUN, and whatever has been compiled. */
    LEXICAL,
    /** Through the association list: DEFINE and the top level, like interpreted LISP 1.5. */
    DYNAMIC
  }

  /**
   * What decides the meaning of the names in a function.
   *
   * @param declarations null unless the function has been through COMPILE
   */
  record Rules(Kind kind, Origin origin, @Nullable Declarations declarations) {
    static final Rules INTERPRETED = new Rules(Kind.DYNAMIC, Origin.PROGRAM, null);

    boolean isSpecial(Cell cell) {
      if (declarations != null) {
        return declarations.special().contains(cell.name);
      }
      return origin == Origin.PROGRAM ? cell.special : cell.specialToSystem;
    }

    /** Whether a binding of the name goes on the association list. */
    boolean isAssociated(Symbol name) {
      return kind == Kind.DYNAMIC || (declarations != null && declarations.common().contains(name));
    }

    boolean isLenient() {
      return declarations != null && declarations.lenient();
    }
  }

  /** A variable. Its slot holds a (name . value) pair when the variable is shared. */
  static final class Variable {
    final Symbol name;
    boolean shared;
    private boolean captured;
    private boolean assigned;

    private Variable(Symbol name, boolean shared) {
      this.name = name;
      this.shared = shared;
    }

    void markAssigned() {
      assigned = true;
      shared |= captured;
    }

    private void markCaptured() {
      captured = true;
      shared |= assigned;
    }
  }

  /** Where a variable is in this function's frame. */
  record Slot(Variable variable, int index) {}

  /** A variable of an enclosing function, which a closure copies between frames. */
  record Capture(Slot outer, Slot inner) {}

  final Rules rules;

  /** The forms that a macro of the system has written. Their names are the system's. */
  final Set<Object> introduced;

  final List<Capture> captures = new ArrayList<>();
  private final @Nullable Scope enclosing;
  private final List<Slot> visible = new ArrayList<>();
  private int size;

  Scope(Rules rules, @Nullable Scope enclosing) {
    this.rules = rules;
    introduced = enclosing == null ? identitySet() : enclosing.introduced;
    this.enclosing = enclosing;
  }

  static Symbol variableName(Object name) {
    if (name instanceof Symbol symbol && !isConstant(symbol)) {
      return symbol;
    }
    throw LispError.expected("A VARIABLE", name);
  }

  static boolean isConstant(Symbol symbol) {
    return Lists.isNil(symbol) || symbol.equals(Symbol.TRUE) || symbol.isKeyword();
  }

  private static Set<Object> identitySet() {
    return Collections.newSetFromMap(new IdentityHashMap<>(0));
  }

  /** Notes the pairs of an expansion that did not come from the operands. */
  void introduce(Object expansion, Object operands) {
    if (rules.origin() == Origin.PROGRAM) {
      Set<Object> given = identitySet();
      addPairs(operands, given, given);
      addPairs(expansion, introduced, given);
    }
  }

  private static void addPairs(Object tree, Set<Object> pairs, Set<Object> passedOver) {
    Object rest = tree;
    while (rest instanceof Cons pair && !passedOver.contains(pair)) {
      pairs.add(pair);
      addPairs(pair.car, pairs, passedOver);
      rest = pair.cdr;
    }
  }

  int size() {
    return size;
  }

  /** A slot for a variable that is not yet visible. */
  Slot allocate(Symbol name) {
    return new Slot(new Variable(name, rules.isAssociated(name)), size++);
  }

  void reveal(Slot slot) {
    visible.add(slot);
  }

  /** Takes the newest variables out of view. */
  void hide(int count) {
    visible.subList(visible.size() - count, visible.size()).clear();
  }

  @Nullable Slot find(Symbol name) {
    for (int i = visible.size() - 1; i >= 0; i--) {
      if (visible.get(i).variable().name.equals(name)) {
        return visible.get(i);
      }
    }
    for (Capture capture : captures) {
      if (capture.inner().variable().name.equals(name)) {
        return capture.inner();
      }
    }
    Slot outer = enclosing == null ? null : enclosing.find(name);
    return outer == null ? null : capture(outer);
  }

  private Slot capture(Slot outer) {
    outer.variable().markCaptured();
    Slot inner = new Slot(outer.variable(), size++);
    captures.add(new Capture(outer, inner));
    return inner;
  }
}
