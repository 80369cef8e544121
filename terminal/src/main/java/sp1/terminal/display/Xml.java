package sp1.terminal.display;

/** Text as it may stand between the tags of an XML document. */
public final class Xml {
  private Xml() {}

  /** A character that XML forbids, such as a control or half a surrogate pair, becomes a blank. */
  public static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ");
  }
}
