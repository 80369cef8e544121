package sp1.lisp.compiler;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Type;
import sp1.lisp.Literals;
import sp1.lisp.Symbol;
import sp1.lisp.eval.CompiledFile;

/** What one LISP file has been translated into so far. */
final class Unit {
  final String path;
  final Type type;
  final List<Routine> routines = new ArrayList<>();
  final List<String> literals = new ArrayList<>();
  private final Map<Symbol, Integer> symbols = new LinkedHashMap<>();

  Unit(String path) {
    this.path = path;
    type = typeOf(path);
  }

  static Type typeOf(String path) {
    return Type.getObjectType(CompiledFile.className(path));
  }

  int symbolIndex(Symbol symbol) {
    symbols.putIfAbsent(symbol, symbols.size());
    return symbols.getOrDefault(symbol, 0);
  }

  List<Symbol> symbols() {
    return List.copyOf(symbols.keySet());
  }

  int addLiteral(Object value) {
    literals.add(Literals.encode(value));
    return literals.size() - 1;
  }
}
