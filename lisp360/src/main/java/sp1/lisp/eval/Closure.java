package sp1.lisp.eval;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import sp1.lisp.LispError;
import sp1.lisp.Trail;

/** A function written in LISP, with the variables it has captured. */
final class Closure extends Procedure {
  private static final Object[] NOTHING = {};

  private final Interpreter lisp;
  private final String name;
  private final Origin origin;
  private final Object[] captured;
  private final Supplier<Code> analysis;
  private final int stamp = Trail.now();
  private @Nullable Code code;

  Closure(
      Interpreter lisp, String name, Origin origin, Object[] captured, Supplier<Code> analysis) {
    this.origin = origin;
    this.lisp = lisp;
    this.name = name;
    this.captured = captured;
    this.analysis = analysis;
  }

  /** A top-level function from {@code (parameters . body)}, analysed when it is first called. */
  static Closure of(Interpreter lisp, String name, Object definition, Scope.Rules rules) {
    return new Closure(
        lisp,
        name,
        rules.origin(),
        NOTHING,
        () -> new Analyzer(lisp, new Scope(rules, null)).code(definition));
  }

  @Override
  void forgetAnalysis() {
    setCode(null);
  }

  /** An analysis rests on the macros and declarations of its day, so it is undone with them. */
  private void setCode(@Nullable Code analysed) {
    Code before = code;
    if (lisp.trail.mustSave(stamp) && !Objects.equals(before, analysed)) {
      lisp.trail.add(() -> code = before);
    }
    code = analysed;
  }

  private Code code() {
    Code known = code;
    return known == null ? analyse() : known;
  }

  private Code analyse() {
    try {
      Code analysed = lisp.stack.uncounted(analysis);
      setCode(analysed);
      return analysed;
    } catch (LispError error) {
      throw origin.placed(error, name);
    }
  }

  @Override
  public Object apply(Object... arguments) {
    Code known = code();
    checkCount(arguments.length);
    Object[] frame = new Object[known.frameSize];
    known.parameters.spread(arguments, frame);
    return run(known, frame);
  }

  @Override
  public Object call() {
    Code known = code();
    return known.fixedCount == 0 ? run(known, new Object[known.frameSize]) : apply();
  }

  @Override
  public Object call(Object a) {
    Code known = code();
    if (known.fixedCount != 1) {
      return apply(a);
    }
    Object[] frame = new Object[known.frameSize];
    frame[0] = a;
    return run(known, frame);
  }

  @Override
  public Object call(Object a, Object b) {
    Code known = code();
    if (known.fixedCount != 2) {
      return apply(a, b);
    }
    Object[] frame = new Object[known.frameSize];
    frame[0] = a;
    frame[1] = b;
    return run(known, frame);
  }

  @Override
  public Object call(Object a, Object b, Object c) {
    Code known = code();
    if (known.fixedCount != 3) {
      return apply(a, b, c);
    }
    Object[] frame = new Object[known.frameSize];
    frame[0] = a;
    frame[1] = b;
    frame[2] = c;
    return run(known, frame);
  }

  private Object run(Code known, Object[] frame) {
    for (int i = 0; i < captured.length; i++) {
      frame[known.capturedSlots[i]] = captured[i];
    }
    try {
      lisp.stack.enter();
      Object value = known.body.eval(frame);
      lisp.stack.leave();
      return value;
    } catch (LispError error) {
      throw origin.placed(error, name);
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public int fewestArguments() {
    return code().parameters.required();
  }

  @Override
  public int mostArguments() {
    return code().parameters.most();
  }
}
