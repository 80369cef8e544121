/**
 * Polynomials and rational functions with integer coefficients. Their indeterminates are kernels:
 * any LISP expression that is not itself arithmetic, such as a variable or a form.
 */
@NullMarked
package sp1.scratchpad.algebra;

import org.jspecify.annotations.NullMarked;
