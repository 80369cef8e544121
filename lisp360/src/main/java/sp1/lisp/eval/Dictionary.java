package sp1.lisp.eval;

import static sp1.lisp.Symbol.NIL;

import org.jspecify.annotations.Nullable;
import sp1.lisp.Cons;
import sp1.lisp.Lists;

/**
 * A persistent map: a digital search tree on the keys' hashes. A change copies one path and shares
 * the rest, so keeping an old version costs next to nothing.
 */
final class Dictionary {
  private static final int BITS = 3;
  private static final int MASK = (1 << BITS) - 1;
  private static final Object NO_KEY = new Object();

  static final Dictionary EMPTY = new Dictionary(NO_KEY, NIL, new Dictionary[MASK + 1]);

  private final Object key;
  private final Object value;
  private final @Nullable Dictionary[] branches;

  private Dictionary(Object key, Object value, @Nullable Dictionary[] branches) {
    this.key = key;
    this.value = value;
    this.branches = branches;
  }

  Object get(Object wanted) {
    int path = wanted.hashCode();
    for (Dictionary node = branches[path & MASK]; node != null; node = node.branches[path & MASK]) {
      if (wanted == node.key || wanted.equals(node.key)) {
        return node.value;
      }
      path >>>= BITS;
    }
    return NIL;
  }

  /** Two versions mostly share the branch that a key is on, and then need not be searched. */
  @SuppressWarnings("ReferenceEquality")
  boolean agreesWith(Dictionary other, Object wanted) {
    int branch = wanted.hashCode() & MASK;
    return branches[branch] == other.branches[branch]
        || Primitives.eq(get(wanted), other.get(wanted));
  }

  Dictionary with(Object newKey, Object newValue) {
    return with(newKey, newValue, newKey.hashCode());
  }

  private Dictionary with(Object newKey, Object newValue, int path) {
    if (newKey.equals(key)) {
      return new Dictionary(key, newValue, branches);
    }
    // Until Java has optimised this method, clone() would be a call into the virtual machine.
    @Nullable Dictionary[] copy = new Dictionary[MASK + 1];
    System.arraycopy(branches, 0, copy, 0, copy.length);
    Dictionary branch = branches[path & MASK];
    copy[path & MASK] =
        branch == null
            ? new Dictionary(newKey, newValue, EMPTY.branches)
            : branch.with(newKey, newValue, path >>> BITS);
    return new Dictionary(key, value, copy);
  }

  /** The (key . value) pairs whose value is not NIL, in front of {@code rest}. */
  Object pairs(Object rest) {
    Object pairs = Lists.isNil(value) ? rest : new Cons(new Cons(key, value), rest);
    for (Dictionary branch : branches) {
      pairs = branch == null ? pairs : branch.pairs(pairs);
    }
    return pairs;
  }

  @Override
  public String toString() {
    return "<DICTIONARY>";
  }
}
