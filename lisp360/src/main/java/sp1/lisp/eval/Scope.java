package sp1.lisp.eval;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sp1.lisp.LispError;
import sp1.lisp.Lists;
import sp1.lisp.Symbol;

/** The variables of one function while it is analysed, and the frame slots that they get. */
final class Scope {
  /** How a function's variables are seen from the functions it calls. */
  enum Kind {
    /** Not at all, unless declared special: DEFUN, like compiled LISP 1.5. */
    LEXICAL,
    /** Through the association list: DEFINE and the top level, like interpreted LISP 1.5. */
    DYNAMIC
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

  final Kind kind;
  final List<Capture> captures = new ArrayList<>();
  private final @Nullable Scope enclosing;
  private final List<Slot> visible = new ArrayList<>();
  private int size;

  Scope(Kind kind, @Nullable Scope enclosing) {
    this.kind = kind;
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

  int size() {
    return size;
  }

  /** A slot for a variable that is not yet visible. */
  Slot allocate(Symbol name) {
    return new Slot(new Variable(name, kind == Kind.DYNAMIC), size++);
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
