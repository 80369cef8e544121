package sp1.lisp.eval;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import sp1.lisp.Cons;
import sp1.lisp.LispError;
import sp1.lisp.Lists;
import sp1.lisp.Literals;
import sp1.lisp.Platform;
import sp1.lisp.Reader;
import sp1.lisp.Resources;
import sp1.lisp.Symbol;

/**
 * What the build makes of one LISP file: a class with a static method for each function, and one
 * instance. All interpreters share it, so whatever can change is in the {@link Machine}.
 */
public abstract class CompiledFile {
  private static final Map<String, CompiledFile> BY_PATH = new ConcurrentHashMap<>();
  private static final AtomicInteger LITERALS_SO_FAR = new AtomicInteger();

  final Origin origin;

  /** The literals of all files are numbered in one run, and this file's start here. */
  final int firstLiteral;

  protected CompiledFile(String path, int literalCount) {
    origin = Origin.ofFile(path);
    firstLiteral = LITERALS_SO_FAR.getAndAdd(literalCount);
  }

  /** The name of the class for a path such as sp1/lisp/prelude, with slashes. */
  public static String className(String path) {
    return "sp1/compiled/" + path.substring(path.indexOf('/') + 1);
  }

  /** The file's compiled form, or null if the build has made none. */
  static @Nullable CompiledFile of(String path) {
    return Platform.HERE.initialise(className(path).replace('/', '.')) ? BY_PATH.get(path) : null;
  }

  /** The S-expressions of a file of data. The build makes them a literal, which loads sooner. */
  public static List<Object> data(String path) {
    CompiledFile file = of(path.replace('.', '-'));
    return file == null
        ? Reader.readAll(Resources.text(path))
        : Lists.items(Literals.decode(file.literal(0)));
  }

  /** Each class calls this as it is initialised. */
  protected static void register(String path, CompiledFile file) {
    BY_PATH.put(path, file);
  }

  /** The symbols of an encoded list of {@code count}. */
  protected static Symbol[] symbols(String list, int count) {
    Symbol[] symbols = new Symbol[count];
    int index = 0;
    for (Object rest = Literals.decode(list); rest instanceof Cons pair; rest = pair.cdr) {
      symbols[index++] = (Symbol) pair.car;
    }
    return symbols;
  }

  /** The error, with a note that it arose in a function of this file. */
  public final LispError placed(LispError error, String function) {
    return origin.placed(error, function);
  }

  /** A literal, as {@link Literals} encodes it. */
  protected abstract String literal(int index);

  /**
   * Runs the routine with this index. The first is the file's top level. A routine with more than
   * three parameters is given them in an array, as {@code a}.
   */
  protected abstract Object run(
      int index, Machine machine, Object[] captured, Object a, Object b, Object c);
}
