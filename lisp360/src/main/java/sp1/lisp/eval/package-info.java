/** The evaluator: a function is analysed once, on its first call, into a tree of nodes. */
@NullMarked
package sp1.lisp.eval;

import org.jspecify.annotations.NullMarked;
