package sp1.web;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import sp1.scratchpad.Formula;
import sp1.terminal.display.Display;
import sp1.terminal.display.Operation;
import sp1.terminal.display.Pen;
import sp1.terminal.display.Picture;

/** The 2250 beside the paper. Places go to and from the page as fractions of the picture. */
final class Tube implements Display, Display.Source {
  private Pen pen = new Pen(line -> false);
  private @Nullable Picture picture;

  @Override
  public Optional<Tube> connect(Predicate<String> typewriter) {
    pen = new Pen(typewriter);
    return Optional.of(this);
  }

  @Override
  public void open() {
    Page.tell("tube");
  }

  @Override
  public void follow(Optional<Formula> value) {
    picture = value.map(Picture::new).orElse(null);
    Page.tell(
        "picture", picture == null ? "" : picture.svg(), value.map(Formula::source).orElse(""));
    pen.lift();
    tellPen();
  }

  @Override
  public void close() {}

  void point(double across, double down) {
    if (picture != null) {
      pen.point(picture.partsAt(across * picture.width(), down * picture.height()));
      tellPen();
    }
  }

  void apply(Operation operation, String typed) {
    pen.retype(typed);
    pen.apply(operation);
    tellPen();
  }

  private void tellPen() {
    Picture shown = picture;
    List<Double> halo =
        shown == null ? List.of() : pen.lit().map(shown::boundsOf).orElse(List.of());
    Page.tell(
        "pen", pen.prompt(), halo.stream().map(String::valueOf).collect(Collectors.joining(" ")));
  }
}
