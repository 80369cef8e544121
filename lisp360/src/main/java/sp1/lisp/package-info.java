/** LISP data, its reader and its printer. Integers are Long or BigInteger, reals are Double. */
@NullMarked
package sp1.lisp;

import org.jspecify.annotations.NullMarked;
