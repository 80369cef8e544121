package sp1.web.teavm;

import org.teavm.extension.spi.reflection.SimpleReflectionPolicy;

/** Rings' integers look up their own fields as the class is initialised. */
public final class Reflection extends SimpleReflectionPolicy {
  @Override
  protected void setup() {
    selectClass(Mending.RINGS_INTEGER).reflectableFields(INSTANCE);
  }
}
