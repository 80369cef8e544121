package sp1.scratchpad;

/** How tightly an expression holds together, loosest first, as in the input grammar. */
public enum Precedence {
  OR,
  AND,
  NOT,
  RELATION,
  WHERE,
  IF,
  SUM,
  NEGATIVE,
  /** An operator-form, which takes in the whole of any term to its right. */
  OPERATOR,
  PRODUCT,
  POWER,
  PRIMARY;

  public boolean isLooserThan(Precedence other) {
    return compareTo(other) < 0;
  }
}
