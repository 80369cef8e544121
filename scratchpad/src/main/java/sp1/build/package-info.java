/** What the build does to Rings. It is not in sp1.jar. */
@NullMarked
package sp1.build;

import org.jspecify.annotations.NullMarked;
