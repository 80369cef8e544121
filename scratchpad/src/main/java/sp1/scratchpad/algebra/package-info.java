/**
 * Polynomials and rational functions with integer coefficients. Their indeterminates are kernels:
 * any LISP expression that is not itself arithmetic, such as a variable or a form.
 *
 * <p>Read Monomial, Polynomial and Rational first, then Multiplication, Division and Gcd. The
 * modular methods stand on PrimeField and Remainders: an image is what is left of a problem modulo
 * a prime, or at a point, and the answer is rebuilt from the answers for several images.
 */
@NullMarked
package sp1.scratchpad.algebra;

import org.jspecify.annotations.NullMarked;
