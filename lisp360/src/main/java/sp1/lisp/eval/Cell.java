package sp1.lisp.eval;

import org.jspecify.annotations.Nullable;
import sp1.lisp.Cons;
import sp1.lisp.Symbol;
import sp1.lisp.Trail;

/** What one interpreter knows about one symbol. */
final class Cell {
  static final Symbol UNBOUND = Symbol.fresh("UNBOUND");

  final Symbol name;

  /** Its CAR is the global value, or the innermost binding of a special variable. */
  Cons place = Trail.oldPair(UNBOUND, Symbol.NIL);

  /** Whether a program's bindings of the name are special. */
  boolean special;

  /** Whether the bindings in our own code are, which no program's declaration can change. */
  boolean specialToSystem;

  /** Whether the name can be on the association list, which need not be searched otherwise. */
  boolean associated;

  /** It is changed only by {@link #setFunction}. */
  @Nullable Procedure function;

  /** Whether the function is the one that the build compiled under this name. */
  boolean compiled;

  /** Whether an application's file defines the name, or has promised to. */
  boolean ofApplication;

  /** A function from a whole form to its expansion. */
  @Nullable Procedure macro;

  /** The system file that defines the function, when it has not been loaded. */
  @Nullable String autoload;

  /** Whether analysed code has called this name. */
  boolean called;

  /** Whether the definition is a program's, which no file that is loaded later may replace. */
  boolean owned;

  /** Whether the twin holds an application's function, which a program may still redefine. */
  boolean sharedByChance;

  boolean traced;

  /** Indicators and values in turn. */
  Object properties = Symbol.NIL;

  /** Holds the system's definition of the name, out of any program's reach. */
  private @Nullable Cell twin;

  private final Trail trail;
  private int stamp;

  Cell(Symbol name, Trail trail) {
    this.name = name;
    this.trail = trail;
  }

  /** To be called before a change to any field but {@link #called} and {@link #associated}. */
  Cell changing() {
    if (trail.mustSave(stamp)) {
      Cell saved = new Cell(name, trail);
      saved.copy(this);
      trail.add(() -> copy(saved));
      stamp = Trail.now();
    }
    return this;
  }

  private void copy(Cell other) {
    place = other.place;
    special = other.special;
    specialToSystem = other.specialToSystem;
    function = other.function;
    compiled = other.compiled;
    ofApplication = other.ofApplication;
    macro = other.macro;
    autoload = other.autoload;
    owned = other.owned;
    sharedByChance = other.sharedByChance;
    traced = other.traced;
    properties = other.properties;
    twin = other.twin;
  }

  @Nullable Object value() {
    Object value = place.car;
    return value == UNBOUND ? null : value;
  }

  Object assign(Object value) {
    trail.changing(place).car = value;
    return value;
  }

  void unbind() {
    changing().place = new Cons(UNBOUND, Symbol.NIL);
  }

  void setFunction(@Nullable Procedure procedure) {
    boolean ours = procedure instanceof CompiledFunction code && code.isCompiledAs(name);
    if (compiled && !ours && function instanceof CompiledFunction replaced) {
      replaced.machine.noteAlteration();
    }
    changing().function = procedure;
    compiled = ours;
  }

  boolean isDefined() {
    return function != null || macro != null || autoload != null;
  }

  /** The cell that our own code calls through. */
  Cell seenBySystem() {
    return twin == null ? this : twin;
  }

  boolean hasTwin() {
    return twin != null;
  }

  /** The twin, which is made if there is none. */
  Cell twin() {
    if (twin == null) {
      changing();
      twin = new Cell(name, trail);
    }
    return twin;
  }
}
