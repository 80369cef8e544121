/** What the build runs to write class files. None of it is in the jar. */
@NullMarked
package sp1.lisp.compiler;

import org.jspecify.annotations.NullMarked;
